// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- users get the type with no setting
/// <reference lib="esnext.disposable" preserve="true" />

import { transact } from './scheduler.js'
import type { Member } from './scope.js'

/**
 * Ends whatever returned it. Calling it again does nothing, and `using` calls it for you.
 *
 * @category Observing
 */
export interface Stop {
  (): void
  [Symbol.dispose](): void
}

const stopMember = (member: Member): void => member._stop()

function stopThis(this: Member): void {
  transact(stopMember, this)
}

/** The `Stop` of an observer, a cleanup or a scope. A bound function is smaller than a closure. */
export function stopOf(member: Member): Stop {
  const stop = stopThis.bind(member) as Stop
  // Compilers that lower `using` look for the registered symbol where the real one is missing.
  stop[(Symbol.dispose ?? Symbol.for('Symbol.dispose')) as typeof Symbol.dispose] = stop
  return stop
}
