import { aFunction } from '../define/checks.js'
import { callLater } from '../engine/calls.js'
import { Kind } from '../engine/flags.js'
import { isSettling } from '../engine/now.js'
import { send, transact } from '../engine/scheduler.js'

/**
 * Runs `task` outside any scope, at a moment when no update is half done. That is at once, unless
 * derived values are being updated, in which case `task` runs as a later step.
 *
 * @example
 * const order: string[] = []
 * const word = mapB((now: string) => {
 *   afterStep(() => order.push('later'))
 *   return now
 * }, constantB('now'))
 * onValue((now) => order.push(now), word)
 * order // => ['now', 'later']
 * @category Extending
 */
export function afterStep(task: () => void): void {
  const checked = aFunction(task, 'afterStep')
  if (isSettling()) send(() => callLater({ _call: () => transact(checked) }, Kind.Next))
  else transact(checked)
}
