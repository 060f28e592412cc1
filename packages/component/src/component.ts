import { checkFunction } from './checks.js'
import { instantiate, type AvailableOf, type Child } from './children.js'
import type { Component } from './description.js'
import { fedBack } from './feedback.js'
import { prepareWires, type Connects, type Wired, type Wires } from './wires.js'

/**
 * A component whose view depends on its own outputs. `wires` names those outputs, and `f` receives
 * them as `on` and returns the view. The view must select, with `use`, one output for each wire and
 * no others. They reach `on` with no delay, and are not passed to the parent. `f` runs once for
 * each instance, and the state that it makes lives as long as that instance.
 *
 * A parent can select from whatever the view offers. Use `offer` to choose what that is.
 *
 * @example
 * const counter = component({ delta: stream<number>() }, (on) => {
 *   const count = pipe(on.delta, scanB(0, (sum, delta) => sum + delta))
 *   return div(
 *     count,
 *     pipe(button('+'), use((o) => ({ delta: constantE(1, o.click) }))),
 *     pipe(button('-'), use((o) => ({ delta: constantE(-1, o.click) }))),
 *   )
 * })
 * runComponent(document.body, counter)
 * document.querySelector('button')?.click()
 * document.body.textContent // => '1+-'
 * @category Feedback
 */
export const component = <W extends Wires, C extends Child>(
  wires: W,
  f: (on: Wired<W>) => C & NoInfer<Connects<C, W>>,
): Component<AvailableOf<C>> => {
  const layWires = prepareWires('component', wires)
  checkFunction('component', 'a function for the view', f)
  return fedBack(layWires, (on: Wired<W>) => instantiate('component', f(on)))
}
