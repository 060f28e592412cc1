import type { Cleanup } from './node.js'
import { transact } from './scheduler.js'
import { joinScope, leaveScope, type Member, type Scope } from './scope.js'

class CleanupMember implements Member {
  _older: Member | undefined = undefined
  _newer: Member | undefined = undefined

  constructor(
    readonly _parent: Scope | undefined,
    private _cleanup: Cleanup | undefined,
  ) {}

  _stop(): void {
    const cleanup = this._cleanup
    this._cleanup = undefined
    leaveScope(this)
    if (cleanup) transact(cleanup)
  }
}

/** Runs `cleanup` once: when the result is stopped, or when `scope` closes. */
export function addCleanup(cleanup: Cleanup, scope?: Scope): Member {
  const member = new CleanupMember(scope, cleanup)
  joinScope(member, true)
  return member
}
