import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { FlatMapOperator } from '../define/signatures.js'
import { flatten } from '../parts/flatten.js'

/**
 * Turns each event into an inner stream, and follows only the latest of those. If the old inner
 * stream fires in the same step as the new event, that value is dropped. In other ways it is like
 * `flatMapE`. RxJS calls it `switchMap`.
 *
 *     source          -a---b------
 *     inner of a       --1---2
 *     inner of b           ---3
 *     flatMapLatestE  ---1----3---
 *
 * @example
 * const answers = pipe(fromArrayE(['old', 'new']), flatMapLatestE((query) => laterE(5, query)))
 * await toArrayPromise(answers) // => ['new']
 * @category Switching
 */
export const flatMapLatestE: FlatMapOperator = /* @__PURE__ */ curry2(
  'flatMapLatestE',
  aFunction,
  aStream,
  (f, source) => flatten('flatMapLatestE', 1, 'replace', f, source),
)
