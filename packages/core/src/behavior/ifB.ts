import { aPairOf, aVarying } from '../define/checks.js'
import { curry1, curry3, variadic } from '../define/curry.js'
import type { AnyVarying, Behavior, Current } from '../define/types.js'
import { read } from '../engine/behavior.js'
import type { Node } from '../engine/node.js'
import { constant, derived } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'

/** `decide` reads only the inputs that it needs, so the others cannot make it fail (law 9). */
const deciding = (inputs: Node[], decide: () => unknown): Node =>
  inputs.length ? derived(inputs.map(watch), decide) : constant(decide())

/**
 * `whenTrue` while `test` is truthy, else `whenFalse`. Each may be plain or a Behavior. A branch
 * that is not selected cannot make the result fail.
 *
 * @example
 * const online = atomB(false)
 * valueNow(ifB(online, 'green', 'grey')) // => 'grey'
 * @category Logic
 */
export const ifB: {
  (test: AnyVarying): {
    <A extends AnyVarying>(
      whenTrue: A,
    ): <B extends AnyVarying>(whenFalse: B) => Behavior<Current<A | B>>
    <A extends AnyVarying, B extends AnyVarying>(
      whenTrue: A,
      whenFalse: B,
    ): Behavior<Current<A | B>>
  }
  <A extends AnyVarying>(
    test: AnyVarying,
    whenTrue: A,
  ): <B extends AnyVarying>(whenFalse: B) => Behavior<Current<A | B>>
  <A extends AnyVarying, B extends AnyVarying>(
    test: AnyVarying,
    whenTrue: A,
    whenFalse: B,
  ): Behavior<Current<A | B>>
} = /* @__PURE__ */ curry3('ifB', aVarying, aVarying, aVarying, (test, whenTrue, whenFalse) =>
  deciding([test, whenTrue, whenFalse], () => read(read(test) ? whenTrue : whenFalse)),
)

/**
 * Another name for `ifB`.
 *
 * @example
 * valueNow(chooseB(atomB(true), 'yes', 'no')) // => 'yes'
 * @category Logic
 */
export const chooseB: typeof ifB = ifB

/**
 * The result of the first pair whose test is truthy, or `undefined` if there is none. Tests and
 * results may be plain or Behaviors.
 *
 * @example
 * const size = atomB(5)
 * const over = (limit: number) => pipe(size, mapB((n) => n > limit))
 * valueNow(condB([over(10), 'big'], [over(0), 'small'])) // => 'small'
 * @category Logic
 */
export const condB: <Results extends readonly AnyVarying[]>(
  ...pairs: { [K in keyof Results]: readonly [test: AnyVarying, result: Results[K]] }
) => Behavior<Current<Results[number]> | undefined> = /* @__PURE__ */ variadic(
  'condB',
  /* @__PURE__ */ aPairOf(aVarying, aVarying),
  (pairs) =>
    deciding(pairs.flat(), () => {
      const match = pairs.find(([test]) => read(test))
      return match && read(match[1])
    }),
)

/**
 * True while every value is truthy. Like `&&`, it looks no further than the first that is not.
 *
 * @example
 * valueNow(andB(atomB(true), atomB('text'), 1)) // => true
 * @category Logic
 */
export const andB: (...values: readonly AnyVarying[]) => Behavior<boolean> =
  /* @__PURE__ */ variadic('andB', aVarying, (values) => deciding(values, () => values.every(read)))

/**
 * True while any value is truthy. Like `||`, it looks no further than the first that is.
 *
 * @example
 * valueNow(orB(atomB(false), atomB(''))) // => false
 * @category Logic
 */
export const orB: (...values: readonly AnyVarying[]) => Behavior<boolean> =
  /* @__PURE__ */ variadic('orB', aVarying, (values) => deciding(values, () => values.some(read)))

/**
 * True while the value is falsy.
 *
 * @example
 * valueNow(notB(atomB(''))) // => true
 * @category Logic
 */
export const notB: (value: AnyVarying) => Behavior<boolean> = /* @__PURE__ */ curry1(
  'notB',
  aVarying,
  (value) => derived([watch(value)], (current) => !current),
)
