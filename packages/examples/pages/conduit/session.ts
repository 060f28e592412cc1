import { atomB, changes, liftB, mapE, onValue, pipe, plug, type Behavior } from 'pikelet'
import { extractEventE } from 'pikelet/dom'
import * as v from 'valibot'
import { User } from './schemas.js'

const KEY = 'conduit-user'

function storedUser(): User | null {
  try {
    return v.parse(User, JSON.parse(localStorage.getItem(KEY) ?? ''))
  } catch {
    return null
  }
}

function store(user: User | null) {
  try {
    localStorage.setItem(KEY, JSON.stringify(user))
  } catch {
    // Without storage, the session lasts until the next reload.
  }
}

/** Who is signed in. */
export const session = atomB(storedUser())

export const isMe = (username: Behavior<string>) =>
  liftB((user, name) => user?.username === name, session, username)

/** Keeps the session across reloads, and the same in every tab. */
export function keepSession() {
  onValue(store, changes(session))
  plug(pipe(extractEventE(window, 'storage'), mapE(storedUser)), session)
}
