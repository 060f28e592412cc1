import { curried } from '@pikelet/core/extend'
import { checkFunction } from './checks.js'
import { instantiate, sideBySide, type AvailableOf, type Child, type OutputOf } from './children.js'
import { revised, type Component } from './description.js'
import type { Merged } from './outputs.js'

/**
 * Shows a component, passes the outputs that it offers to `f`, and shows the child that `f` returns
 * after it. The result offers what that second child offers, and keeps the selected outputs of
 * both.
 *
 * @example
 * const echo = pipe(input({ value: 'Hello' }), chainC((o) => span(o.value)))
 * runComponent(document.body, echo)
 * document.body.textContent // => 'Hello'
 * @category Sequencing
 */
export const chainC: {
  <A, O, C extends Child>(
    f: (available: A) => C,
  ): (source: Component<A, O>) => Component<AvailableOf<C>, Merged<O | OutputOf<C>>>
  <A, O, C extends Child>(
    f: (available: A) => C,
    source: Component<A, O>,
  ): Component<AvailableOf<C>, Merged<O | OutputOf<C>>>
} = /* @__PURE__ */ curried(2, (f: (available: unknown) => unknown, source: unknown) => {
  checkFunction('chainC', 'a function', f)
  return revised('chainC', source, (first) => {
    const second = instantiate('chainC', f(first.available))
    return { ...sideBySide('chainC', [first, second]), available: second.available }
  })
})
