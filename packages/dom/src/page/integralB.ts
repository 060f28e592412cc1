import {
  constantB,
  fromBinderE,
  isBehavior,
  pipe,
  scanB,
  snapshotWithE,
  type Behavior,
  type EventStream,
  type Varying,
} from '@pikelet/core'
import { describedAs, wrongArgument } from '@pikelet/core/extend'
import { listenToFrames, now } from './frames.js'

/** The seconds that each frame adds. The first counts from waking, so time asleep adds nothing. */
const frameSecondsE = (): EventStream<number> =>
  fromBinderE<number>((sink) => {
    let last = now()
    return listenToFrames((time) => {
      sink.next(Math.max(0, time - last) / 1000)
      last = time
    })
  })

const amount = (seconds: number, rate: number): number => {
  if (!Number.isFinite(rate))
    throw new RangeError(`integralB expected a finite rate but got ${rate}`)
  return rate * seconds
}

/**
 * Adds up a rate per second over time, starting from 0. For example, it turns a speed into a
 * position. Each frame adds the rate multiplied by the time since the last frame. A rate that is
 * not a finite number is an error, and adds nothing. It asks for frames until its scope closes,
 * even with no observer.
 *
 *     frames (a second apart)   --|--|--|--
 *     rate                      22222255555
 *     integralB                 00222444999
 *
 * @example
 * const [height, stop] = scope(() => pipe(constantB(-9.8), integralB, integralB))
 * valueNow(height) // => 0
 * stop()
 * @category Animation
 */
export const integralB = (rate: Varying<number>): Behavior<number> => {
  if (!isBehavior(rate) && !Number.isFinite(rate)) {
    throw wrongArgument('integralB', 'a finite number or a Behavior', rate)
  }
  const total = pipe(
    frameSecondsE(),
    snapshotWithE(amount, isBehavior(rate) ? rate : constantB(rate)),
    scanB(0, (sum: number, part: number) => sum + part),
  )
  return describedAs('integralB', [rate], total)
}
