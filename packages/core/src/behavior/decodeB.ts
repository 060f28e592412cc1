import { isPlainObject } from '../../../internal/src/isPlainObject.js'
import { aBehavior, type Check, wrongParameter } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Behavior } from '../define/types.js'
import { read } from '../engine/behavior.js'
import { isObservable } from '../inspect/isObservable.js'
import { derived } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'
import { fromTemplate } from '../parts/template.js'
import type { Filled } from './templateB.js'

const someCases: Check<object> = (argument, operator) => {
  if (isPlainObject(argument) && !isObservable(argument)) return argument
  throw wrongParameter(operator, 'an object of cases', argument)
}

/**
 * The type of value that `decodeB` gives for a key of type `K`.
 *
 * @category Types
 */
export type Decoded<Cases, K> = K extends keyof Cases
  ? Filled<Cases[K]>
  : K extends boolean | number
    ? `${K}` extends keyof Cases
      ? Filled<Cases[`${K}`]>
      : Filled<Cases[keyof Cases]> | undefined
    : Filled<Cases[keyof Cases]> | undefined

/**
 * Uses a Behavior's value as a key, and holds the entry of `cases` that has that key. It holds
 * `undefined` if there is no such entry.
 *
 * An entry may be a plain value, a Behavior, or an object or array with Behaviors in it, as for
 * `templateB`. An entry that is not selected cannot make the result fail.
 *
 * @example
 * const [role, name] = [atomB<'guest' | 'member'>('member'), atomB('Ada')]
 * valueNow(pipe(role, decodeB({ guest: 'stranger', member: name }))) // => 'Ada'
 * @category Logic
 */
export const decodeB: {
  <Cases extends object>(
    cases: Cases,
  ): <K extends string | number | boolean>(source: Behavior<K>) => Behavior<Decoded<Cases, K>>
  <Cases extends object, K extends string | number | boolean>(
    cases: Cases,
    source: Behavior<K>,
  ): Behavior<Decoded<Cases, K>>
} = /* @__PURE__ */ curry2('decodeB', someCases, aBehavior, (cases, source) => {
  const results = new Map(
    Object.entries(cases).map(([key, template]) => [key, fromTemplate('decodeB', template)]),
  )
  return derived([source, ...results.values()].map(watch), (key) => {
    const result = results.get(String(key))
    return result && read(result)
  })
})
