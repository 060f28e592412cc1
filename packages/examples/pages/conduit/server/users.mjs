import { randomUUID, scrypt, timingSafeEqual } from 'node:crypto'
import { promisify } from 'node:util'
import * as v from 'valibot'
import { fields, found, parse, Refusal, requiredText, signedIn, text } from './refusal.mjs'

const TOKEN_LIFE_MS = 24 * 60 * 60 * 1000

const users = []
const tokens = new Map()

const Account = fields({
  username: v.pipe(
    requiredText(30),
    v.regex(/^[\p{L}\p{N}_-]+$/u, 'may have only letters, digits, - and _'),
  ),
  email: v.pipe(requiredText(200), v.toLowerCase(), v.email('is not an address')),
  password: v.pipe(v.string('must be text'), v.minLength(8, 'needs at least 8 characters')),
})
const Settings = v.partial(
  fields({
    ...Account.entries,
    bio: v.nullable(text(500)),
    image: v.nullable(v.pipe(text(500), v.regex(/^(https:\/\/\S+)?$/, 'must be an https address'))),
  }),
)
const Credentials = fields({
  email: v.pipe(requiredText(200), v.toLowerCase()),
  password: v.pipe(v.string('must be text'), v.nonEmpty("can't be blank")),
})

async function secretOf(password, salt = randomUUID()) {
  return { salt, hash: await promisify(scrypt)(password, salt, 32) }
}

function refuseIfTaken(wanted, owner) {
  const taken = ['username', 'email'].filter((name) =>
    users.some((user) => user !== owner && user[name] === wanted[name]),
  )
  if (taken.length === 0) return
  throw new Refusal(422, Object.fromEntries(taken.map((name) => [name, ['is already taken']])))
}

export async function addUser({ password, ...details }) {
  const secret = await secretOf(password)
  refuseIfTaken(details)
  const user = { bio: null, image: null, ...details, secret, follows: new Set() }
  users.push(user)
  return user
}

/** The user whose token is in an `Authorization` header, if there is a header. */
export function userOf(authorization) {
  if (!authorization) return undefined
  const session = tokens.get(authorization.replace(/^Token /, ''))
  if (!session || session.expires < Date.now()) throw new Refusal(401, { token: ['has expired'] })
  return session.user
}

function withNewToken(user) {
  user.token = randomUUID()
  tokens.set(user.token, { user, expires: Date.now() + TOKEN_LIFE_MS })
  return user
}

const accountOf = ({ email, token, username, bio, image }) => ({
  email,
  token,
  username,
  bio,
  image,
})

export function profileOf(user, viewer) {
  const { username, bio, image } = user
  return { username, bio, image, following: viewer?.follows.has(user) ?? false }
}

const userNamed = (name) =>
  found(
    'profile',
    users.find((user) => user.username === name),
  )

const changeFollows =
  (change) =>
  ({ username, viewer }) => {
    const user = userNamed(username)
    signedIn(viewer).follows[change](user)
    return { profile: profileOf(user, viewer) }
  }

export const userRoutes = {
  async 'POST users'({ body }) {
    const user = await addUser(parse('user', Account, body))
    return { status: 201, user: accountOf(withNewToken(user)) }
  },

  async 'POST users/login'({ body }) {
    const { email, password } = parse('user', Credentials, body)
    const user = users.find((user) => user.email === email)
    const { hash } = await secretOf(password, user?.secret.salt)
    if (!user || !timingSafeEqual(hash, user.secret.hash)) {
      throw new Refusal(422, { 'email or password': ['is wrong'] })
    }
    return { user: accountOf(withNewToken(user)) }
  },

  'GET user': ({ viewer }) => ({ user: accountOf(signedIn(viewer)) }),

  async 'PUT user'({ body, viewer }) {
    signedIn(viewer)
    const { password, ...details } = parse('user', Settings, body)
    const secret = password ? await secretOf(password) : viewer.secret
    refuseIfTaken(details, viewer)
    return { user: accountOf(Object.assign(viewer, details, { secret })) }
  },

  'GET profiles/:username': ({ username, viewer }) => ({
    profile: profileOf(userNamed(username), viewer),
  }),
  'POST profiles/:username/follow': changeFollows('add'),
  'DELETE profiles/:username/follow': changeFollows('delete'),
}
