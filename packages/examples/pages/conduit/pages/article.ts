import { constantB, mapB, pipe, viewB, whenB, type Behavior } from 'pikelet'
import { A, ARTICLE, DIV, HEADER, hrefOf, navigate, P } from 'pikelet/dom'
import { deleteArticle, getArticle } from '../endpoints.js'
import { paths } from '../paths.js'
import type { Article } from '../schemas.js'
import { isMe } from '../session.js'
import { byline } from '../views/byline.js'
import { comments } from '../views/comments.js'
import { deleteButton } from '../views/deleteButton.js'
import { heading } from '../views/heading.js'
import { tagList } from '../views/links.js'
import { markdown } from '../views/markdown.js'
import { remote } from '../views/remote.js'
import { favoriteButton, followButton } from '../views/toggles.js'

function articleView(slug: string, article: Behavior<Article>) {
  const author = viewB('author', article)
  const ownActions = () => [
    A({ class: 'button', href: hrefOf(paths.editArticle, { slug }) }, 'Edit'),
    deleteButton('article', deleteArticle(slug), () => navigate(paths.home, { replace: true })),
  ]
  const actions = whenB(ownActions, () => followButton(author), isMe(viewB('username', author)))

  return ARTICLE(
    HEADER(
      heading(viewB('title', article)),
      P({ class: 'lead' }, viewB('description', article)),
      DIV(
        { class: 'meta' },
        byline(article),
        DIV({ class: 'actions' }, actions, favoriteButton(article)),
      ),
    ),
    DIV({ class: 'prose' }, pipe(article, viewB('body'), mapB(markdown))),
    tagList(viewB('tagList', article)),
  )
}

export function articlePage({ slug }: { slug: string }) {
  return DIV(
    { class: 'reading' },
    remote(constantB(getArticle(slug)), (answer) => [
      articleView(slug, viewB('article', answer)),
      comments(slug),
    ]),
  )
}
