import { pipe, receiverE, type Behavior } from '@pikelet/core'
import { boundary, BUTTON, DIV, INPUT, onMount, P, type Child } from '@pikelet/dom'
import { expectTypeOf } from 'expect-type'

const safe = boundary(
  (error, retry) => {
    expectTypeOf(error).toBeUnknown()
    expectTypeOf(retry).toEqualTypeOf<() => void>()
    return BUTTON({ onclick: retry }, 'Try again')
  },
  () => [P('One'), 'two', null],
)
expectTypeOf(safe).toEqualTypeOf<Behavior<Child>>()

const sorry = (): Child => 'Sorry'
DIV(
  safe,
  pipe(() => P(), boundary(sorry)),
)

// @ts-expect-error: what is made before the call is outside the boundary.
boundary(sorry, P())
// @ts-expect-error: the fallback is a function too.
boundary('Sorry', () => P())
// @ts-expect-error: a stream is not a child.
boundary(sorry, () => receiverE<string>())

expectTypeOf(onMount).returns.toBeVoid()
INPUT({ ref: (field) => onMount(() => field.select()) })
// @ts-expect-error: its function is given no element.
onMount((field: HTMLInputElement) => field.focus())
