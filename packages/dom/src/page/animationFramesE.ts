import { fromBinderE, type EventStream } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { listenToFrames } from './frames.js'

/**
 * The time of each animation frame, in the milliseconds of `performance.now`. All streams and
 * Behaviors that follow frames update together, in one step. A hidden page gets no frames.
 *
 *     frames               --|--|--|--
 *     animationFramesE()   --a--b--c--
 *
 * @example
 * const framesDrawn = pipe(
 *   animationFramesE(),
 *   collectE(0, (_, n) => n + 1),
 * )
 * @category Animation
 */
export const animationFramesE = (): EventStream<number> => {
  const frames = fromBinderE<number>((sink) => listenToFrames(sink.next))
  return describedAs('animationFramesE', [], frames)
}
