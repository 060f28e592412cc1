import { pipe, type Behavior, type EventStream } from '@pikelet/core'
import { boundary, gatherB, gatherE, runComponent, use } from '@pikelet/component'
import { button, div, input } from '@pikelet/component/elements'
import { P } from '@pikelet/dom'
import { expectTypeOf } from 'expect-type'

const safe = boundary(
  (error, retry) => {
    expectTypeOf(error).toBeUnknown()
    return pipe(button({ onclick: retry }, 'Try again'), use({ again: 'dblclick' }))
  },
  () => pipe(input(), use({ name: 'value' })),
)

const [output] = runComponent(
  'body',
  div(
    pipe(
      safe,
      use((shown) => ({ again: gatherE('again', shown), names: gatherB('name', shown) })),
    ),
  ),
)
expectTypeOf(output.again).toEqualTypeOf<EventStream<MouseEvent>>()
expectTypeOf(output.names).toEqualTypeOf<Behavior<readonly string[]>>()

div(
  pipe(
    () => div('Fine'),
    boundary(() => 'Sorry'),
  ),
)

// @ts-expect-error: the child is given by a function.
boundary(() => 'Sorry', div())
const makeNode = () => P()
// @ts-expect-error: DOM nodes need fromDom.
boundary(() => 'Sorry', makeNode)
