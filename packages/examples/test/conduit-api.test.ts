import { apiAt, demo } from './conduit.js'
import { startGallery, type RunningGallery } from './gallery.js'

let gallery: RunningGallery
let api: ReturnType<typeof apiAt>
let token: string

beforeAll(async () => {
  gallery = await startGallery()
  api = apiAt(gallery.address)
  token = (await api('POST users/login', { user: demo })).user.token
})
afterAll(() => gallery.stop())

test('it lists articles by tag, author and fan, a page at a time', async () => {
  const slugs = async (query: string) => {
    const { articles, articlesCount } = await api(`GET articles${query}`, undefined, token)
    return [articlesCount, ...articles.map(({ slug }) => slug)]
  }
  expect(await slugs('?tag=griddle&offset=1')).toEqual([2, 'how-hot-is-hot-enough'])
  expect(await slugs('?author=demo')).toEqual([1, 'a-tour-of-this-site'])
  expect(await slugs('?favorited=demo&limit=1')).toEqual([4, 'a-tour-of-this-site'])
  expect(await slugs('/feed?limit=1')).toEqual([6, 'a-batter-from-memory'])
})

test('every article gets a slug of its own', async () => {
  const slugs: string[] = []
  for (const title of ['Same', 'same!', 'Feed', '..']) {
    const article = { title, description: 'D', body: 'B' }
    slugs.push((await api('POST articles', { article }, token)).article.slug)
  }
  expect(slugs).toEqual(['same', 'same-2', 'feed-2', 'article'])
})

test.each([
  ['POST articles', { article: { title: ' ', body: 7 } }, 422, ['title', 'description', 'body']],
  ['POST articles', {}, 422, ['article']],
  ['PUT user', { user: { username: 'sample-docs' } }, 422, ['username']],
  ['PUT user', { user: { username: '..', image: 'javascript:1' } }, 422, ['username', 'image']],
  ['GET articles?limit=-1', undefined, 422, ['limit']],
  ['PUT articles/when-to-flip', { article: { title: 'Mine' } }, 403, ['article']],
  ['DELETE articles/when-to-flip', undefined, 403, ['article']],
  ['DELETE articles/a-tour-of-this-site/comments/1', undefined, 403, ['comment']],
  ['GET profiles/nobody', undefined, 404, ['profile']],
  ['GET nowhere', undefined, 404, ['address']],
  ['GET articles/%E0', undefined, 400, ['address']],
])('%s with %j is refused with %i', async (line, body, status, fields) => {
  const answer = await api(line, body, token)
  expect([answer.status, Object.keys(answer.errors)]).toEqual([status, fields])
})

test('a missing or unknown token is refused', async () => {
  expect(await api('GET user')).toEqual({ status: 401, errors: { token: ['is missing'] } })
  expect((await api('GET tags', undefined, 'unknown')).errors).toEqual({ token: ['has expired'] })
})

test('the switch refuses some requests, and the same ones for the same seed', async () => {
  async function statuses(trouble: object) {
    await api('PUT trouble', { trouble: { maxDelay: 0, ...trouble } })
    const all: number[] = []
    while (all.length < 20) all.push((await api('GET tags')).status)
    return all
  }
  const first = await statuses({ on: true, seed: 1 })
  expect(new Set(first)).toEqual(new Set([200, 503]))
  expect(await statuses({ on: true, seed: 1 })).toEqual(first)
  expect(await statuses({ on: true, seed: 2 })).not.toEqual(first)
  expect(new Set(await statuses({ on: false }))).toEqual(new Set([200]))
})
