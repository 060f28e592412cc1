import { aPairOf, aVarying } from '../define/checks.js'
import { variadic } from '../define/curry.js'
import type { AnyVarying, Behavior, Current } from '../define/types.js'
import { read } from '../engine/behavior.js'
import { choosing } from '../parts/choosing.js'

/**
 * Picks the result of the first `[test, result]` pair whose test is truthy. It holds `undefined`
 * while no test is truthy. Each test and result may be a plain value or a Behavior.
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
    choosing(pairs.flat(), () => {
      const match = pairs.find(([test]) => read(test))
      return match && read(match[1])
    }),
)
