import { record } from '../define/record.js'
import type { EventStream } from '../define/types.js'
import { never } from '../nodes/stream.js'
import { nothing } from '../parts/ready.js'

/**
 * A stream that never fires and never ends.
 *
 * @example
 * valueNow(pipe(zeroE(), startsWith('always'))) // => 'always'
 * @category Sources
 */
export const zeroE = <A = never>(): EventStream<A> => record(never(), ['zeroE'])

/**
 * A stream that ends without firing.
 *
 * @example
 * await toArrayPromise(emptyE()) // => []
 * @category Sources
 */
export const emptyE = <A = never>(): EventStream<A> => record(nothing(), ['emptyE'])
