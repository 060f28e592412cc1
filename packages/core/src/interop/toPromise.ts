import { aStream } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { promiseOf } from './promiseOf.js'

/**
 * A promise of a stream's last value. It rejects on the first error, or on an end with no value. It
 * observes until it settles, whatever scope closes meanwhile.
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
