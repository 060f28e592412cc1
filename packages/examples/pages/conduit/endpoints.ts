// The RealWorld API, as plain descriptions of requests. api.ts sends them.
import { hrefOf } from 'pikelet/dom'
import * as v from 'valibot'
import { Article, Comment, Preview, Profile, User } from './schemas.js'

export interface Call<A> {
  readonly url: string
  readonly request?: 'post'
  readonly method?: string
  readonly fields?: object
  readonly schema: v.GenericSchema<unknown, A>
}

const UserAnswer = v.object({ user: User })
const ProfileAnswer = v.object({ profile: Profile })
const ArticleAnswer = v.object({ article: Article })
const ListAnswer = v.object({ articles: v.array(Preview), articlesCount: v.number() })
const TagsAnswer = v.object({ tags: v.array(v.string()) })
const CommentAnswer = v.object({ comment: Comment })
const CommentsAnswer = v.object({ comments: v.array(Comment) })
const TroubleAnswer = v.object({ trouble: v.object({ on: v.boolean() }) })
const Ignored = v.unknown()

export type ArticleList = v.InferOutput<typeof ListAnswer>

const get = <A>(path: string, schema: Call<A>['schema'], fields?: object): Call<A> => ({
  url: `/conduit/api${path}`,
  schema,
  fields,
})

const write =
  (method: string) =>
  <A>(path: string, schema: Call<A>['schema'], fields?: object): Call<A> => ({
    ...get(path, schema, fields),
    request: 'post',
    method,
  })
const [post, put, remove] = [write('POST'), write('PUT'), write('DELETE')]

const articlePath = (slug: string) => hrefOf('/articles/:slug', { slug })
const profilePath = (username: string) => hrefOf('/profiles/:username', { username })

export const register = (user: object) => post('/users', UserAnswer, { user })
export const login = (user: object) => post('/users/login', UserAnswer, { user })
export const updateUser = (user: object) => put('/user', UserAnswer, { user })

export const getProfile = (username: string) => get(profilePath(username), ProfileAnswer)
export const follow = (username: string, on: boolean) =>
  (on ? post : remove)(`${profilePath(username)}/follow`, ProfileAnswer)

export const getTags = get('/tags', TagsAnswer)
export const getArticles = (filter: object) => get('/articles', ListAnswer, filter)
export const getFeed = get('/articles/feed', ListAnswer)

export const getArticle = (slug: string) => get(articlePath(slug), ArticleAnswer)
export const createArticle = (article: object) => post('/articles', ArticleAnswer, { article })
export const updateArticle = (slug: string, article: object) =>
  put(articlePath(slug), ArticleAnswer, { article })
export const deleteArticle = (slug: string) => remove(articlePath(slug), Ignored)
export const favorite = (slug: string, on: boolean) =>
  (on ? post : remove)(`${articlePath(slug)}/favorite`, ArticleAnswer)

export const getComments = (slug: string) => get(`${articlePath(slug)}/comments`, CommentsAnswer)
export const addComment = (slug: string, comment: object) =>
  post(`${articlePath(slug)}/comments`, CommentAnswer, { comment })
export const deleteComment = (slug: string, id: number) =>
  remove(`${articlePath(slug)}/comments/${id}`, Ignored)

// The gallery's switch, which is no part of RealWorld.
export const getTrouble = get('/trouble', TroubleAnswer)
export const setTrouble = (on: boolean) => put('/trouble', TroubleAnswer, { trouble: { on } })
