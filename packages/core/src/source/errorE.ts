import { record } from '../define/record.js'
import type { EventStream } from '../define/types.js'
import { fail } from '../engine/stream.js'
import { single } from '../parts/ready.js'

/**
 * A stream that fires one error and then ends.
 *
 * @example
 * await toPromise(pipe(errorE('offline'), mapErrorE(String))) // => 'offline'
 * @category Errors
 */
export const errorE = <A = never>(error: unknown): EventStream<A> =>
  record(single(fail, error), ['errorE', error])
