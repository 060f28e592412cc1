import { atomB, mapB, pipe, viewB, type Atom, type Behavior } from '@pikelet/core'
import { bindList, INPUT, LI, UL, type Child } from '@pikelet/dom'
import { expectTypeOf } from 'expect-type'

type Todo = { id: number; done: boolean }
const todos = atomB<Todo[]>([])
const frozen = atomB<readonly Todo[]>([])

// In a pipe, the item and the key need no annotation.
const rows = pipe(
  todos,
  bindList(
    (todo) => todo.id,
    (todo, id) => {
      expectTypeOf(todo).toEqualTypeOf<Atom<Todo>>()
      expectTypeOf(id).toEqualTypeOf<number>()
      return LI(INPUT({ type: 'checkbox', bind: viewB('done', todo) }))
    },
  ),
)
expectTypeOf(rows).toEqualTypeOf<Behavior<Child>>()

UL(
  pipe(
    frozen,
    bindList(
      (todo) => todo.id,
      (todo, id) => {
        expectTypeOf(todo).toEqualTypeOf<Atom<Todo>>()
        expectTypeOf(id).toEqualTypeOf<number>()
        return LI(INPUT({ type: 'checkbox', bind: viewB('done', todo) }))
      },
    ),
  ),
)

// So do all the arguments at once, and an atom that is a view of another.
const checkbox = (todo: Atom<Todo>): Child => INPUT({ type: 'checkbox', bind: viewB('done', todo) })
bindList((todo) => todo.id, checkbox, todos)
bindList(
  (todo) => todo.id,
  (todo) => LI(viewB('id', todo)),
  frozen,
)
pipe(
  atomB({ todos: [] as Todo[] }),
  viewB('todos'),
  bindList(
    (todo) => todo.id,
    (todo) => LI(viewB('id', todo)),
  ),
)

const idOf = (todo: Todo): number => todo.id
bindList(idOf)(checkbox)(todos)
bindList(idOf)(checkbox, frozen)

const undone = mapB((all) => all.filter((todo) => !todo.done), todos)
// @ts-expect-error: a row could not write to a Behavior that is not an atom.
bindList(idOf, checkbox, undone)
// @ts-expect-error: nor in a pipe.
pipe(undone, bindList(idOf, checkbox))

const titled = atomB<(Todo & { title: string })[]>([])
// @ts-expect-error: a row could write an item that has no title.
pipe(titled, bindList(idOf, checkbox))
