import { liftB, mapB, pipe, viewB, type Behavior } from 'pikelet'
import { A, ARTICLE, DIV, H2, hrefOf, list, locationB, NAV, P } from 'pikelet/dom'
import type { ArticleList, Call } from '../endpoints.js'
import { paths } from '../paths.js'
import type { Preview } from '../schemas.js'
import { byline } from './byline.js'
import { menuLink, tagList } from './links.js'
import { remote } from './remote.js'
import { favoriteButton } from './toggles.js'

const PAGE_SIZE = 10

const preview = (article: Behavior<Preview>) =>
  ARTICLE(
    { class: 'preview' },
    DIV({ class: 'meta' }, byline(article), favoriteButton(article)),
    H2(A({ href: pipe(article, mapB(hrefOf(paths.article))) }, viewB('title', article))),
    P(viewB('description', article)),
    tagList(viewB('tagList', article)),
  )

function pageAt(url: Readonly<URL>) {
  const page = Number(url.searchParams.get('page'))
  return Number.isInteger(page) && page > 0 && page < 1e6 ? page : 1
}

function pageLinks(count: number, url: Readonly<URL>) {
  const last = Math.ceil(count / PAGE_SIZE)
  if (last <= 1 && pageAt(url) === 1) return null
  const links = Array.from({ length: last }, (_, index) => {
    const query = new URLSearchParams(url.search)
    query.set('page', String(index + 1))
    return menuLink(`?${query}`, index + 1 === pageAt(url), index + 1)
  })
  return NAV({ class: 'pages', 'aria-label': 'Pages' }, links)
}

/** The page of `call`'s articles that the address asks for. */
export function articleList(call: Behavior<Call<ArticleList>>) {
  const url = locationB()
  const paged = liftB(
    (whole, now) => ({
      ...whole,
      fields: { ...whole.fields, limit: PAGE_SIZE, offset: (pageAt(now) - 1) * PAGE_SIZE },
    }),
    call,
    url,
  )
  return remote(paged, (answer) => {
    const articles = viewB('articles', answer)
    const count = viewB('articlesCount', answer)
    return [
      list((article) => article.slug, preview, articles),
      mapB((all) => all.length === 0 && P({ class: 'empty' }, 'No articles here yet.'), articles),
      liftB(pageLinks, count, url),
    ]
  })
}
