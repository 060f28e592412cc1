import { aVarying } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { AnyVarying, Behavior, Current } from '../define/types.js'
import { read } from '../engine/behavior.js'
import { choosing } from '../parts/choosing.js'

/**
 * Holds `whenTrue` while `test` is truthy, and `whenFalse` otherwise. Each of the three may be a
 * plain value or a Behavior. The branch that is not selected cannot make the result fail.
 *
 * Both branches are arguments, so both are built. To build only the selected one, use `whenB`.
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
  choosing([test, whenTrue, whenFalse], () => read(read(test) ? whenTrue : whenFalse)),
)

/**
 * Another name for `ifB`.
 *
 * @example
 * valueNow(chooseB(atomB(true), 'yes', 'no')) // => 'yes'
 * @category Logic
 */
export const chooseB: typeof ifB = ifB
