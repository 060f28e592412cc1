import { constantB, pipe, viewB, whenB, type Behavior } from 'pikelet'
import { A, DIV, H2, hrefOf, LI, list, P, SECTION, UL } from 'pikelet/dom'
import { save } from '../api.js'
import { draftOf } from '../drafts.js'
import { addComment, deleteComment, getComments } from '../endpoints.js'
import { paths, signInAndReturn } from '../paths.js'
import type { Comment } from '../schemas.js'
import { isMe, session } from '../session.js'
import { byline } from './byline.js'
import { deleteButton } from './deleteButton.js'
import { form, textArea } from './form.js'
import { remote } from './remote.js'

function commentForm(slug: string) {
  const { fields, submit } = draftOf(`comment on ${slug}`, { body: '' })
  const run = () => submit((comment) => save(addComment(slug, comment)))
  return form(
    { label: 'Post comment', run, failed: 'Your comment was not posted, but its text is kept.' },
    textArea('Your comment', 'comment', viewB('body', fields), 3),
  )
}

function commentView(slug: string, id: number, comment: Behavior<Comment>) {
  const removal = whenB(
    () => deleteButton('comment', deleteComment(slug, id)),
    () => null,
    pipe(comment, viewB('author'), viewB('username'), isMe),
  )
  return LI(DIV({ class: 'meta' }, byline(comment), removal), P(viewB('body', comment)))
}

export function comments(slug: string) {
  const invitation = () =>
    P(A({ href: signInAndReturn(hrefOf(paths.article, { slug })) }, 'Sign in'), ' to comment.')
  const rows = list(
    (comment: Comment) => comment.id,
    (comment, id) => commentView(slug, id, comment),
  )
  return SECTION(
    { class: 'comments' },
    H2('Comments'),
    whenB(() => commentForm(slug), invitation, session),
    remote(constantB(getComments(slug)), (answer) => UL(pipe(answer, viewB('comments'), rows))),
  )
}
