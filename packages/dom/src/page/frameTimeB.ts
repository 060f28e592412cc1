import { fromSampleB, type Behavior } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { listenToFrames, now } from './frames.js'

const timeB = /* @__PURE__ */ fromSampleB(now, listenToFrames)

/**
 * Continuous time, in the milliseconds of `performance.now`. While it is observed, it advances once
 * a frame and never goes backwards.
 *
 *     frames         --|--|--|--
 *     frameTimeB()   aabbbcccddd
 *
 * @example
 * const opacity = pipe(
 *   frameTimeB(),
 *   mapB((ms) => (1 + Math.sin(ms / 300)) / 2),
 * )
 * @category Animation
 */
export const frameTimeB = (): Behavior<number> => describedAs('frameTimeB', [], timeB)
