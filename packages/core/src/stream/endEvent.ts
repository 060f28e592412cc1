import type { StreamEvent } from '../parts/streamEvent.js'

/**
 * The `StreamEvent` that stands for the end of a stream.
 *
 * @example
 * endEvent // => { _tag: 'End' }
 * @category Events as data
 */
export const endEvent: StreamEvent<never> = /* @__PURE__ */ Object.freeze({ _tag: 'End' })
