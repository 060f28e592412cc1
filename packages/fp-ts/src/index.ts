/**
 * Instances of the fp-ts type classes, and conversions to and from its effects.
 *
 * @module pikelet/fp-ts
 */

/**
 * Behaviors as an fp-ts `Monad`.
 *
 * @example
 * import { sequenceS } from 'fp-ts/lib/Apply.js'
 * const size = sequenceS(behavior.Applicative)({ width: atomB(4), height: atomB(3) })
 * valueNow(size) // => { width: 4, height: 3 }
 * @category Instances
 */
export * as behavior from './behavior.js'

/**
 * Streams as an fp-ts `Filterable`, and as a `Monoid` under merging.
 *
 * @example
 * const doubled = eventStream.Functor.map(fromArrayE([1, 2]), (n) => n * 2)
 * await toArrayPromise(doubled) // => [2, 4]
 * @category Instances
 */
export * as eventStream from './eventStream.js'

export { fromTaskE } from './fromTaskE.js'
export { fromTaskEitherE } from './fromTaskEitherE.js'
export { performE } from './performE.js'
export { toTaskEither } from './toTaskEither.js'
