import { record } from '../define/record.js'
import type { EventStream } from '../define/types.js'
import { emit } from '../engine/stream.js'
import { single } from '../parts/ready.js'

/**
 * A stream that fires one value and then ends. It fires just after the step that wakes it, or in a
 * microtask if no step is running. It never fires inside the call that observes it.
 *
 * @example
 * await toPromise(oneE('hello')) // => 'hello'
 * @category Sources
 */
export const oneE = <A>(value: A): EventStream<A> => record(single(emit, value), ['oneE', value])
