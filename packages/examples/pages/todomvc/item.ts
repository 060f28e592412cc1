import {
  changes,
  constantE,
  filterE,
  flatMapLatestE,
  mapE,
  mergeE,
  onceE,
  onValue,
  pipe,
  plug,
  snapshotE,
  takeUntilE,
  updateB,
  viewB,
  type Behavior,
  type Receiver,
} from 'pikelet'
import { BUTTON, clicksE, DIV, extractEventE, INPUT, keysE, LABEL, LI } from 'pikelet/dom'
import { mark, remove, rename, type Edit, type Todo } from './todos.js'

export function item(todo: Behavior<Todo>, id: string, edits: Receiver<Edit>) {
  const title = viewB('title', todo)
  const completed = viewB('completed', todo)

  const toggle = INPUT({
    class: 'toggle',
    type: 'checkbox',
    checked: completed,
    'aria-label': title,
  })
  const label = LABEL(title)
  const destroy = BUTTON({ class: 'destroy', 'aria-label': 'Delete' })
  const field = INPUT({ class: 'edit', 'aria-label': 'Title' })

  const opens = extractEventE(label, 'dblclick')
  const cancels = keysE({ target: field, filter: 'Escape' })
  const commits = mergeE(keysE({ target: field, filter: 'Enter' }), extractEventE(field, 'blur'))
  const editing = updateB(false, [opens, () => true], [mergeE(cancels, commits), () => false])

  // Closing the field blurs it, so only the first commit counts, and none after a cancel.
  const renames = pipe(
    opens,
    flatMapLatestE(() => pipe(commits, takeUntilE(cancels), onceE)),
    mapE(() => rename(id, field.value.trim())),
  )
  const marks = pipe(
    clicksE(toggle),
    mapE(() => mark(id, toggle.checked)),
  )
  const removals = pipe(clicksE(destroy), constantE(remove(id)))
  plug(mergeE(renames, marks, removals), edits)

  const row = LI(
    { class: { completed, editing } },
    DIV({ class: 'view' }, toggle, label, destroy),
    field,
  )
  pipe(
    changes(editing),
    filterE(editing),
    snapshotE(title),
    onValue((text) => {
      field.value = text
      field.focus()
    }),
  )
  return row
}
