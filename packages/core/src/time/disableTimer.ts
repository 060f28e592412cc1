import { wrongArgument } from '../define/checks.js'
import { nodeOf, originOf } from '../define/record.js'
import type { Observable } from '../define/types.js'
import { change } from '../engine/behavior.js'
import type { Node } from '../engine/node.js'
import { send } from '../engine/scheduler.js'
import { end } from '../engine/stream.js'
import { clock } from '../engine/timers.js'

/**
 * Stops a `timerE` or a `timerB` permanently. A `timerE` ends, and a `timerB` keeps its current
 * value.
 *
 * @example
 * const ticks = timerE(1000)
 * const all = toArrayPromise(ticks)
 * disableTimer(ticks)
 * await all // => []
 * @category Time
 */
export function disableTimer(timer: Observable<number>): void {
  const node = nodeOf(timer)
  const operator = node && originOf(timer)[0]
  if (operator === 'timerE') send(end, node!)
  else if (operator === 'timerB') send(freeze, node!)
  else throw wrongArgument('disableTimer', 'the result of timerE or timerB', timer)
}

function freeze(timer: Node): void {
  const trigger = timer._inputs!._source
  if (!trigger._ended && !timer._outputs) change(timer, clock().date())
  end(trigger)
}
