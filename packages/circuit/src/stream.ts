import { define, type StreamField } from './field.js'

/**
 * A stream field that is not put on the face, which is the object given to {@link circuit}.
 *
 * @example
 * const [{ ticks }, stop] = circuit({}, { ticks: stream(() => timerE(1000)) })
 * isEventStream(ticks) // => true
 * stop()
 * @category Fields
 */
export const stream: StreamField = (setup) => define('stream', 'stream', 'hidden', setup)
