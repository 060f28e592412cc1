import { forwardE, type EventStream } from '@pikelet/core'
import { wire, type Wire } from './wires.js'

/**
 * Declares a wire that carries a stream.
 *
 * @example
 * const wires = { delta: stream<number>(), reset: stream() }
 * @category Feedback
 */
export const stream = <A = unknown>(): Wire<EventStream<A>> => wire(forwardE)
