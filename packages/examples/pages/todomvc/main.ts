import {
  atomB,
  filterE,
  liftB,
  mapB,
  mapE,
  onValue,
  pipe,
  receiverE,
  selectorB,
  sendEvent,
  setB,
  snapshotE,
  type Behavior,
  type Receiver,
} from 'pikelet'
import {
  A,
  BUTTON,
  DIV,
  FOOTER,
  H1,
  hashB,
  HEADER,
  INPUT,
  keysE,
  LABEL,
  LI,
  list,
  mount,
  P,
  SECTION,
  SPAN,
  STRONG,
  UL,
} from 'pikelet/dom'
import { item } from './item.js'
import { storedTodos } from './storage.js'
import { add, clearCompleted, markAll, type Edit, type Todo, type Todos } from './todos.js'

const filters = [
  { name: 'All', href: '#/', admits: () => true },
  { name: 'Active', href: '#/active', admits: (todo: Todo) => !todo.completed },
  { name: 'Completed', href: '#/completed', admits: (todo: Todo) => todo.completed },
] as const

const filter = mapB((hash) => filters.find(({ href }) => href === hash) ?? filters[0], hashB())

function header(edits: Receiver<Edit>) {
  const text = atomB('')
  const field = INPUT({
    class: 'new-todo',
    placeholder: 'What needs to be done?',
    'aria-label': 'New todo',
    autofocus: true,
    bind: text,
  })
  pipe(
    keysE({ target: field, filter: 'Enter' }),
    snapshotE(text),
    mapE((title) => title.trim()),
    filterE((title) => title !== ''),
    onValue((title) => {
      sendEvent(add(title), edits)
      setB('', text)
    }),
  )
  return HEADER({ class: 'header' }, H1('todos'), field)
}

function main(todos: Behavior<Todos>, edits: Receiver<Edit>) {
  const toggleAll = INPUT({
    id: 'toggle-all',
    class: 'toggle-all',
    type: 'checkbox',
    checked: mapB((all) => all.length > 0 && all.every((todo) => todo.completed), todos),
    onchange: (event) => sendEvent(markAll(event.currentTarget.checked), edits),
  })
  const rows = pipe(
    liftB((all, { admits }) => all.filter(admits), todos, filter),
    list(
      (todo) => todo.id,
      (todo, id) => item(todo, id, edits),
    ),
  )
  return SECTION(
    { class: 'main' },
    toggleAll,
    LABEL({ for: 'toggle-all' }, 'Mark all as complete'),
    UL({ class: 'todo-list' }, rows),
  )
}

function footer(todos: Behavior<Todos>, edits: Receiver<Edit>) {
  const left = mapB((all) => all.filter((todo) => !todo.completed).length, todos)
  const noun = mapB((count) => (count === 1 ? 'item' : 'items'), left)
  const isSelected = selectorB(filter)
  return FOOTER(
    { class: 'footer' },
    SPAN({ class: 'todo-count' }, STRONG(left), ' ', noun, ' left'),
    UL(
      { class: 'filters' },
      filters.map((it) => LI(A({ href: it.href, class: { selected: isSelected(it) } }, it.name))),
    ),
    BUTTON(
      {
        class: 'clear-completed',
        hidden: mapB((all) => !all.some((todo) => todo.completed), todos),
        onclick: () => sendEvent(clearCompleted, edits),
      },
      'Clear completed',
    ),
  )
}

mount('app', () => {
  const edits = receiverE<Edit>()
  const { todos, warning } = storedTodos(edits)
  const isEmpty = mapB((all) => all.length === 0, todos)
  return [
    DIV({ class: 'warning', role: 'alert' }, warning),
    SECTION(
      { class: 'todoapp' },
      header(edits),
      DIV({ hidden: isEmpty }, main(todos, edits), footer(todos, edits)),
    ),
    FOOTER(
      { class: 'info' },
      P('Double-click to edit a todo'),
      P('Styled by ', A({ href: 'https://todomvc.com' }, 'TodoMVC'), ', CC BY 4.0'),
    ),
  ]
})
