import { constantB, isBehavior, mapB, switchMapB, type Behavior } from '@pikelet/core'
import { describedAs, wrongArgument } from '@pikelet/core/extend'
import { instantiate, type Child, type OutputOf } from './children.js'
import { description, showing, type Component } from './description.js'

/**
 * The output of whichever child of the union `C` is shown.
 *
 * @category Types
 */
export type OutputOfAny<C> = C extends unknown ? OutputOf<C> : never

/**
 * Shows the child that a Behavior holds, and offers a Behavior of that child's selected outputs.
 * Each change builds the new child and releases the old one. If the children select no outputs, you
 * do not need `dynamic`: use the Behavior directly as a child.
 *
 * @example
 * const isOpen = atomB(true)
 * const close = pipe(button('Close'), use({ close: 'click' }))
 * const panel = pipe(
 *   dynamic(mapB((open) => (open ? close : 'Closed'), isOpen)),
 *   use((shown) => ({ close: gatherE('close', shown) })),
 * )
 * const [output] = runComponent(document.body, panel)
 * onValue(() => setB(false, isOpen), output.close)
 * document.querySelector('button')?.click()
 * document.body.textContent // => 'Closed'
 * @category Changing structure
 */
export const dynamic = <C extends Child>(
  source: Behavior<C>,
): Component<Behavior<OutputOfAny<C>>> => {
  if (!isBehavior(source)) throw wrongArgument('dynamic', 'a Behavior', source)
  return description(() => {
    // State, so that the page and the outputs are of one instance, whichever is observed first.
    const shown = switchMapB((child) => constantB(instantiate('dynamic', child)), source)
    const output = mapB((instance) => instance.selected, shown)
    return {
      ...showing(mapB((instance) => instance.content, shown)),
      available: describedAs('dynamic', [source], output),
    }
  })
}
