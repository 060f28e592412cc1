import { aStream } from '../define/checks.js'
import type { EventStream } from '../define/types.js'
import { source, stage } from '../nodes/stream.js'
import { reference } from '../parts/reference.js'

/**
 * Makes a stream that you can use now and define later. It returns the stream and a function that
 * takes the definition. The stream then follows its definition with no delay.
 *
 * A definition that depends on the stream itself is refused with a `CycleError`. For such a loop,
 * use `recE`.
 *
 * @example
 * const [numbers, resolve] = forwardE<number>()
 * const doubled = pipe(numbers, mapE((n) => n * 2))
 * resolve(oneE(21))
 * await toPromise(doubled) // => 42
 * @category Feedback
 */
export const forwardE = <A>(): [
  stream: EventStream<A>,
  resolve: (definition: EventStream<A>) => void,
] => reference('forwardE', aStream, stage(source()))
