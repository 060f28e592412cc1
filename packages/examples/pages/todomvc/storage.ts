import * as t from 'io-ts'
import {
  condB,
  constantE,
  filterE,
  mapE,
  mapErrorE,
  mergeE,
  notB,
  pipe,
  receiverE,
  snapshotE,
  startsWith,
  updateB,
  type EventStream,
} from 'pikelet'
import { BUTTON, extractEventE, P } from 'pikelet/dom'
import type { Edit, Todos } from './todos.js'

const key = 'todos-pikelet'
const Stored = t.array(t.type({ id: t.string, title: t.string, completed: t.boolean }))

/** The stored todos, or `null` if they cannot be read. */
function read(): Todos | null {
  try {
    const todos: unknown = JSON.parse(localStorage.getItem(key) ?? '[]')
    const isSound = Stored.is(todos) && new Set(todos.map(({ id }) => id)).size === todos.length
    return isSound ? todos : null
  } catch {
    return null
  }
}

/** The todos, as edited here and in other tabs, and a warning while they are not being saved. */
export function storedTodos(edits: EventStream<Edit>) {
  const first = read()
  const rereads = pipe(extractEventE(window, 'storage'), mapE(read))
  const todos = updateB(
    first ?? [],
    [edits, (todos, edit) => edit(todos)],
    [rereads, (todos, found) => found ?? todos],
  )

  // What cannot be read is not written over until the user agrees.
  const agrees = receiverE<void>()
  const unreadable = updateB(!first, [rereads, (_, found) => !found], [agrees, () => false])

  const writeFailed = pipe(
    mergeE(edits, agrees),
    filterE(notB(unreadable)),
    snapshotE(todos),
    mapE((todos) => localStorage.setItem(key, JSON.stringify(todos))),
    constantE(false),
    mapErrorE(() => true),
    startsWith(false),
  )

  const replace = BUTTON({ onclick: agrees }, 'Replace them with this list')
  const warning = condB(
    [unreadable, P('The stored todos cannot be read, so changes are not saved. ', replace)],
    [writeFailed, P('The browser refused to store the last change.')],
  )
  return { todos, warning }
}
