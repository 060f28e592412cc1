import { articleAt } from './articles.mjs'
import { fields, found, ownedBy, parse, requiredText, signedIn } from './refusal.mjs'
import { profileOf } from './users.mjs'

const Draft = fields({ body: requiredText(5000) })

let lastId = 0

export function addComment(article, author, body, createdAt = new Date()) {
  article.comments.unshift({ id: ++lastId, createdAt, updatedAt: createdAt, body, author })
  return article.comments[0]
}

const commentOf = (comment, viewer) => ({ ...comment, author: profileOf(comment.author, viewer) })

export const commentRoutes = {
  'GET articles/:slug/comments': ({ slug, viewer }) => ({
    comments: articleAt(slug).comments.map((comment) => commentOf(comment, viewer)),
  }),

  'POST articles/:slug/comments'({ slug, body, viewer }) {
    const comment = addComment(
      articleAt(slug),
      signedIn(viewer),
      parse('comment', Draft, body).body,
    )
    return { status: 201, comment: commentOf(comment, viewer) }
  },

  'DELETE articles/:slug/comments/:id'({ slug, id, viewer }) {
    const { comments } = articleAt(slug)
    const comment = comments.find((comment) => String(comment.id) === id)
    comments.splice(comments.indexOf(ownedBy(viewer, 'comment', found('comment', comment))), 1)
    return {}
  },
}
