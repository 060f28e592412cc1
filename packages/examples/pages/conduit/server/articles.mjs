import * as v from 'valibot'
import { fields, found, ownedBy, parse, Refusal, requiredText, signedIn } from './refusal.mjs'
import { profileOf } from './users.mjs'

/** Newest first. */
const articles = []

const Draft = fields({
  title: requiredText(200),
  description: requiredText(500),
  body: requiredText(100_000),
  tagList: v.optional(
    v.pipe(
      v.array(requiredText(30), 'must be a list'),
      v.transform((tags) => [...new Set(tags)]),
    ),
  ),
})

function slugFor(title, owner) {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['article']
  // `articles/feed` is an address of its own.
  const isTaken = (slug) =>
    slug === 'feed' || articles.some((it) => it !== owner && it.slug === slug)
  let slug = words.join('-')
  for (let count = 2; isTaken(slug); count++) slug = [...words, count].join('-')
  return slug
}

export function addArticle(author, { tagList = [], ...draft }, createdAt = new Date()) {
  const slug = slugFor(draft.title)
  const dates = { createdAt, updatedAt: createdAt }
  articles.unshift({ ...draft, ...dates, slug, tagList, author, fans: new Set(), comments: [] })
  return articles[0]
}

export const articleAt = (slug) =>
  found(
    'article',
    articles.find((article) => article.slug === slug),
  )

const articleOf = ({ author, fans, comments, ...article }, viewer) => ({
  ...article,
  favorited: fans.has(viewer),
  favoritesCount: fans.size,
  author: profileOf(author, viewer),
})

function pageOf(chosen, query, viewer) {
  const [offset, limit] = Object.entries({ offset: '0', limit: '20' }).map(([name, usual]) => {
    const text = query.get(name) ?? usual
    if (!/^\d+$/.test(text)) throw new Refusal(422, { [name]: ['must be a whole number'] })
    return Number(text)
  })
  const page = chosen.slice(offset, offset + limit).map((it) => articleOf(it, viewer))
  return { articles: page, articlesCount: chosen.length }
}

const filters = Object.entries({
  tag: (article, tag) => article.tagList.includes(tag),
  author: (article, name) => article.author.username === name,
  favorited: (article, name) => [...article.fans].some((fan) => fan.username === name),
})

const changeFans =
  (change) =>
  ({ slug, viewer }) => {
    const article = articleAt(slug)
    article.fans[change](signedIn(viewer))
    return { article: articleOf(article, viewer) }
  }

export const articleRoutes = {
  'GET articles'({ query, viewer }) {
    const chosen = articles.filter((article) =>
      filters.every(([name, admits]) => !query.has(name) || admits(article, query.get(name))),
    )
    return pageOf(chosen, query, viewer)
  },

  'GET articles/feed'({ query, viewer }) {
    const { follows } = signedIn(viewer)
    const chosen = articles.filter((article) => follows.has(article.author))
    return pageOf(chosen, query, viewer)
  },

  'GET articles/:slug': ({ slug, viewer }) => ({ article: articleOf(articleAt(slug), viewer) }),

  'POST articles'({ body, viewer }) {
    const article = addArticle(signedIn(viewer), parse('article', Draft, body))
    return { status: 201, article: articleOf(article, viewer) }
  },

  'PUT articles/:slug'({ slug, body, viewer }) {
    const article = ownedBy(viewer, 'article', articleAt(slug))
    const edits = parse('article', v.partial(Draft), body)
    if (edits.title && edits.title !== article.title) article.slug = slugFor(edits.title, article)
    Object.assign(article, edits, { updatedAt: new Date() })
    return { article: articleOf(article, viewer) }
  },

  'DELETE articles/:slug'({ slug, viewer }) {
    articles.splice(articles.indexOf(ownedBy(viewer, 'article', articleAt(slug))), 1)
    return {}
  },

  'POST articles/:slug/favorite': changeFans('add'),
  'DELETE articles/:slug/favorite': changeFans('delete'),

  'GET tags'() {
    const counts = new Map()
    for (const tag of articles.flatMap((it) => it.tagList))
      counts.set(tag, (counts.get(tag) ?? 0) + 1)
    return { tags: [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a)).slice(0, 20) }
  },
}
