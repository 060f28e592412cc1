import * as v from 'valibot'

const Entry = v.object({ name: v.string(), from: v.string(), summary: v.string() })
export type Entry = v.InferOutput<typeof Entry>

/** What the server answers. As a request's `schema`, it checks the response and gives it a type. */
export const Found = v.object({ total: v.number(), best: v.array(Entry) })
