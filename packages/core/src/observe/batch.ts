import { aFunction } from '../define/checks.js'
import { runBatch } from '../engine/batch.js'

/**
 * Runs `f`, and applies all the sends and writes that it makes as one step. That step runs when the
 * outermost batch ends, even if `f` throws. Until then, `valueNow` gives the old values.
 *
 * @example
 * const [width, height] = [atomB(1), atomB(1)]
 * const areas: number[] = []
 * pipe(liftB((w, h) => w * h, width, height), onValue((area) => areas.push(area)))
 * batch(() => {
 *   setB(2, width)
 *   setB(3, height)
 * })
 * areas // => [1, 6]
 * @category Sending
 */
export function batch<A>(f: () => A): A {
  aFunction(f, 'batch')
  return runBatch(f)
}
