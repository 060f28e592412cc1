import { checkFunction } from './checks.js'
import { instantiate, type Child } from './children.js'
import type { Component } from './description.js'
import { fedBack } from './feedback.js'
import { prepareWires, type Connects, type Wired, type Wires } from './wires.js'

/**
 * Like `component`, but with the logic and the view in separate functions. The model turns the
 * wires into state, and the view shows that state and selects the wires. The result is a function
 * that makes the component. Its arguments are passed to both the model and the view, and the
 * component offers what the model returns.
 *
 * @example
 * const counter = modelView(
 *   { click: stream() },
 *   (on, start: number) => ({ count: pipe(on.click, scanB(start, (n) => n + 1)) }),
 *   ({ count }, start) => pipe(button(count, ' from ', start), use({ click: 'click' })),
 * )
 * runComponent(document.body, counter(10))
 * document.querySelector('button')?.click()
 * document.body.textContent // => '11 from 10'
 * @category Feedback
 */
export const modelView = <W extends Wires, Args extends unknown[], Model, C extends Child>(
  wires: W,
  model: (on: Wired<W>, ...args: Args) => Model,
  view: (model: Model, ...args: Args) => C & NoInfer<Connects<C, W>>,
): ((...args: Args) => Component<Model>) => {
  const layWires = prepareWires('modelView', wires)
  checkFunction('modelView', 'a function for the model', model)
  checkFunction('modelView', 'a function for the view', view)
  return (...args) =>
    fedBack(layWires, (on: Wired<W>) => {
      const available = model(on, ...args)
      return { ...instantiate('modelView', view(available, ...args)), available }
    })
}
