// A switch between Behaviors is built from two nodes. The selector runs the user's function. The
// output is a dynamic Behavior that reads the selector, and then the Behavior that was selected.
//
//     source ─▶ selector ───▶ output
//                  ┆ makes      ▲
//                  └┄▶ inner ───┘

import { type Fn, wrongArgument } from '../define/checks.js'
import { isStream, nodeOf } from '../define/record.js'
import { failureOf, refresh } from '../engine/behavior.js'
import type { Tracker } from '../engine/dynamic.js'
import type { Node } from '../engine/node.js'
import { keepAwake } from '../engine/observer.js'
import { customDerived } from '../nodes/behavior.js'
import { dynamic } from '../nodes/dynamic.js'
import { watch } from '../nodes/inputs.js'

export function switching(operator: string, f: Fn, source: Node): Node {
  const select = (value: unknown): Node => {
    const result = f(value)
    const inner = nodeOf(result)
    if (inner !== undefined && !isStream(inner)) return inner
    const hint =
      typeof result === 'function'
        ? 'liftB of no Behaviors gives a function, so use deriveB or templateB'
        : 'wrap it in constantB'
    throw wrongArgument(operator, 'to switch to a Behavior', result, hint)
  }

  const selector = customDerived([watch(source)], select, () => {
    const changedAt = selector._changedAt
    refresh(selector)
    // The output ranks above the old inner, but must let go of it before that can run (law 9).
    const fromSelector = tracker._barrierEdge ? tracker._barrierEdge._nextInput : output._inputs
    if (fromSelector && selector._changedAt !== changedAt)
      tracker._switchInput(
        fromSelector,
        failureOf(selector) ? undefined : (selector._value as Node),
      )
  })

  const tracker: Tracker = dynamic(operator, () => tracker._read(tracker._read(selector) as Node))
  const output = tracker._node
  return keepAwake(output)
}
