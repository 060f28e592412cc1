import { define, type StreamField } from './field.js'

/**
 * A stream that is also put on the face.
 *
 * @example
 * const face: { alarms?: EventStream<string> } = {}
 * circuit(face, { alarms: exposedStream(() => receiverE<string>()) })
 * isEventStream(face.alarms) // => true
 * @category Fields
 */
export const exposedStream: StreamField = (setup) =>
  define('exposedStream', 'stream', 'exposed', setup)
