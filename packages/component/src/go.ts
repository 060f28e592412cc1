import { scope } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import { checkFunction } from './checks.js'
import { instantiate, sideBySide, type Child, type OutputOf } from './children.js'
import { description, type Component, type Instance } from './description.js'

const follow = (steps: Generator<unknown, unknown, unknown>): Instance => {
  if (typeof steps?.next !== 'function' || !(Symbol.iterator in steps)) {
    throw wrongArgument('go', 'its function to return a generator', steps, 'write function*')
  }
  const instances: Instance[] = []
  let step = steps.next()
  while (!step.done) {
    const child = step.value
    let instance: Instance
    try {
      // In a scope of its own, so that a child that fails leaves nothing running.
      instance = scope(() => instantiate('go', child))[0]
    } catch (error) {
      step = steps.throw(error)
      continue
    }
    instances.push(instance)
    step = steps.next(instance.available)
  }
  return { ...sideBySide('go', instances), available: step.value }
}

/**
 * Shows components one after another, like `chainC` but written as a generator. Each `yield*` shows
 * a component and returns the outputs that it offers. The result offers what the generator returns,
 * and keeps the selected outputs of every component. The generator runs once for each instance, in
 * its scope. If building a child throws, the error is thrown at its `yield*`, so `catch` and
 * `finally` work there.
 *
 * @example
 * const joined = go(function* () {
 *   const first = yield* input({ value: 'Pike' })
 *   const second = yield* input({ value: 'let' })
 *   const both = liftB((a, b) => a + b, first.value, second.value)
 *   yield* span(both)
 *   return { both }
 * })
 * runComponent(document.body, joined)
 * document.body.textContent // => 'Pikelet'
 * @category Sequencing
 */
export const go = <C extends Child, Available>(
  generator: () => Generator<C, Available, unknown>,
): Component<Available, OutputOf<C>> => {
  checkFunction('go', 'a generator function', generator)
  return description(() => scope(() => follow(generator()))[0])
}
