import { curried } from '@pikelet/core/extend'
import { checkFunction } from './checks.js'
import { revised, type Component } from './description.js'

/**
 * Transforms the outputs that a component offers. Outputs that `use` has already selected are kept.
 *
 * @example
 * const length = pipe(
 *   input({ value: 'four' }),
 *   mapC((o) => mapB((text) => text.length, o.value)),
 * )
 * runComponent(document.body, pipe(length, chainC((n) => span(n))))
 * document.body.textContent // => '4'
 * @category Outputs
 */
export const mapC: {
  <A, O, B>(f: (available: A) => B): (source: Component<A, O>) => Component<B, O>
  <A, O, B>(f: (available: A) => B, source: Component<A, O>): Component<B, O>
} = /* @__PURE__ */ curried(2, (f: (available: unknown) => unknown, source: unknown) => {
  checkFunction('mapC', 'a function', f)
  return revised('mapC', source, ({ available }) => ({ available: f(available) }))
})
