import * as v from 'valibot'
import { HttpError } from '../../../server/http.mjs'

/** An answer in the API's format for errors, as in `{ email: ['is taken'] }`. */
export class Refusal extends HttpError {
  constructor(status, errors) {
    super(status, JSON.stringify(errors))
    this.errors = errors
  }
}

export function found(name, value) {
  if (!value) throw new Refusal(404, { [name]: ['was not found'] })
  return value
}

export function signedIn(viewer) {
  if (!viewer) throw new Refusal(401, { token: ['is missing'] })
  return viewer
}

export function ownedBy(viewer, name, value) {
  if (value.author !== signedIn(viewer)) throw new Refusal(403, { [name]: ['is not yours'] })
  return value
}

export const text = (most) =>
  v.pipe(v.string('must be text'), v.trim(), v.maxLength(most, `is over ${most} characters long`))

export const requiredText = (most) => v.pipe(text(most), v.nonEmpty("can't be blank"))

export const fields = (entries) => v.object(entries, 'is missing')

/** `body[name]` as `schema` gives it. A refusal has the first problem of each field. */
export function parse(name, schema, body) {
  const { issues, output } = v.safeParse(schema, body?.[name], { abortPipeEarly: true })
  if (!issues) return output
  const errors = issues.map(({ path, message }) => [path?.[0].key ?? name, [message]])
  throw new Refusal(422, Object.fromEntries(errors))
}
