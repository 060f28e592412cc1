import * as v from 'valibot'

const Time = v.pipe(v.string(), v.isoTimestamp())
/** A name goes into a path, where it cannot be empty or only dots. */
const Name = v.pipe(v.string(), v.regex(/[^.]/))
const person = { username: Name, bio: v.nullable(v.string()), image: v.nullable(v.string()) }

export const User = v.object({ ...person, email: v.string(), token: v.string() })
export type User = v.InferOutput<typeof User>

export const Profile = v.object({ ...person, following: v.boolean() })
export type Profile = v.InferOutput<typeof Profile>

export const Preview = v.object({
  slug: Name,
  title: v.string(),
  description: v.string(),
  tagList: v.array(v.string()),
  createdAt: Time,
  favorited: v.boolean(),
  favoritesCount: v.number(),
  author: Profile,
})
export type Preview = v.InferOutput<typeof Preview>

export const Article = v.object({ ...Preview.entries, body: v.string() })
export type Article = v.InferOutput<typeof Article>

export const Comment = v.object({
  id: v.number(),
  createdAt: Time,
  body: v.string(),
  author: Profile,
})
export type Comment = v.InferOutput<typeof Comment>

/** The text of an answer that refuses a request. */
export const Refusal = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ errors: v.record(v.string(), v.array(v.string())) }),
)
