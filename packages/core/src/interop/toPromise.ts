import { aStream } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { promiseOf } from './promiseOf.js'

/**
 * Gives a promise of a stream's last value. The promise rejects at the first error, or if the
 * stream ends with no value. The stream is observed until the promise settles, even if the current
 * scope closes first.
 *
 * @example
 * await toPromise(fromArrayE([1, 2, 3])) // => 3
 * @category Interop
 */
export const toPromise: <A>(source: EventStream<A>) => Promise<A> = /* @__PURE__ */ curry1(
  'toPromise',
  aStream,
  (source) => promiseOf('toPromise', false, Promise, source),
)
