import { curried } from '@pikelet/core/extend'
import { prepare, type Child, type OutputOf } from './children.js'
import { description, type AnyComponent, type Component } from './description.js'

/**
 * Makes a child offer `available` in place of its own outputs. This is how a `component` chooses
 * which of its state a parent may select. Outputs that `use` has already selected are kept.
 *
 * @example
 * const tally = component({ click: stream() }, (on) => {
 *   const count = pipe(on.click, scanB(0, (n) => n + 1))
 *   return pipe(button(count), use({ click: 'click' }), offer({ count }))
 * })
 * const [{ votes }] = runComponent(document.body, pipe(tally, use({ votes: 'count' })))
 * document.querySelector('button')?.click()
 * valueNow(votes) // => 1
 * @category Outputs
 */
export const offer: {
  <A>(available: A): <C extends Child>(source: C) => Component<A, OutputOf<C>>
  <A, C extends Child>(available: A, source: C): Component<A, OutputOf<C>>
} = /* @__PURE__ */ curried(2, (available: unknown, source: unknown): AnyComponent => {
  const build = prepare('offer', source)
  return description(() => ({ ...build(), available }))
})
