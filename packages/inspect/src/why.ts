import { isObservable, type Observable } from '@pikelet/core'
import { graphView, wrongArgument } from '@pikelet/core/extend'
import { explainNode } from './explain.js'
import type { Explanation } from './explanation.js'
import { currentSession } from './recording/session.js'

/**
 * The latest recorded step in which an observable fired or changed: the occurrence, and each
 * observable on the way with its old and new value. It leads on back through timers, requests and
 * sends, for up to ten steps. If the observable has done nothing, it says how far events got.
 *
 * @example
 * import { startInspecting, why } from 'pikelet/inspect'
 * const stop = startInspecting()
 * const price = named('price', atomB(2))
 * const total = pipe(price, mapB((each) => each * 3), named('total'))
 * onValue(() => {}, total)
 * setB(5, price)
 * String(why(total)) // => 'Step 1: price was set\n  price: 2 → 5\n  total: 6 → 15'
 * stop()
 * @category Inspecting
 */
export function why(observable: Observable<unknown>): Explanation {
  if (!isObservable(observable))
    throw wrongArgument('why', 'an EventStream or a Behavior', observable)
  const session = currentSession('why')
  const node = graphView.nodeOf(observable)
  session.addRoot(node)
  return explainNode(session, node)
}
