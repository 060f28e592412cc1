import { anObservable } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { Observable } from '../define/types.js'
import { promiseOf } from './promiseOf.js'

/**
 * Gives a promise of a stream's first value, or of a Behavior's current value. In other ways it is
 * like `toPromise`.
 *
 * @example
 * await firstToPromise(fromArrayE([1, 2, 3])) // => 1
 * @category Interop
 */
export const firstToPromise: <A>(source: Observable<A>) => Promise<A> = /* @__PURE__ */ curry1(
  'firstToPromise',
  anObservable,
  (source) => promiseOf('firstToPromise', true, Promise, source),
)
