import { checkFunction } from './checks.js'
import { instantiate, type Child } from './children.js'
import type { Component } from './description.js'
import { fedBack } from './feedback.js'
import { prepareWires, type Connects, type Wired, type Wires } from './wires.js'

/**
 * Like `component`, but a parent can select the wires themselves as outputs.
 *
 * @example
 * const mirror = loop({ text: behavior<string>() }, (on) => [
 *   span(on.text),
 *   pipe(input({ value: 'Hello' }), use({ text: 'value' })),
 * ])
 * const [{ said }] = runComponent(document.body, pipe(mirror, use({ said: 'text' })))
 * valueNow(said) // => 'Hello'
 * @category Feedback
 */
export const loop = <W extends Wires, C extends Child>(
  wires: W,
  f: (on: Wired<W>) => C & NoInfer<Connects<C, W>>,
): Component<Wired<W>> => {
  const layWires = prepareWires('loop', wires)
  checkFunction('loop', 'a function for the view', f)
  return fedBack(layWires, (on: Wired<W>) => ({ ...instantiate('loop', f(on)), available: on }))
}
