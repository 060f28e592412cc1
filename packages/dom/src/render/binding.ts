import { isBehavior, scope, type Stop } from '@pikelet/core'
import { currentScope, observeWith, type ScopeHandle } from '@pikelet/core/extend'
import { showInside } from './nesting.js'
import { isPrimitive } from './primitive.js'

/** Applies one value. It may start observers and listeners if the value is not a primitive. */
export interface Setter {
  (value: unknown): void
  /** It is given a Behavior itself, in place of its values. */
  readonly _takesBehavior?: boolean
}

/** Keeps one child or prop of a node equal to a value that may vary. */
export class Binding {
  /** The scope that it was last started in. It runs for as long as that is open. */
  _scope: ScopeHandle | undefined = undefined
  /** The nearest boundary's handler. Without one, errors are reported as any observer's are. */
  error: ScopeHandle['onError'] = undefined
  /** Stops what the latest value started. */
  private _stopValue: Stop | undefined = undefined

  // Only a binding that is shown from another scope gets these two. See `keepAwake.ts`.
  declare _keepers?: number
  declare _stop?: Stop

  constructor(
    /** What it writes to. The inspector reads this. */
    readonly node: Node,
    private readonly _varying: unknown,
    private readonly _set: Setter,
  ) {}

  /** Applies the value, and each later one, until the current scope closes. */
  _start(): this {
    this._scope = currentScope()
    this.error = this._scope?.onError
    if (isBehavior(this._varying) && !this._set._takesBehavior) observeWith(this, this._varying)
    else this._set(this._varying)
    return this
  }

  // What one value started is stopped after the next has started, so that whatever the two share
  // never sleeps in between.
  next(value: unknown): void {
    const stopPrevious = this._stopValue
    try {
      this._stopValue = isPrimitive(value) ? void this._set(value) : this._applyInScope(value)
    } catch (error) {
      if (!this.error) throw error
      return this.error(error)
    }
    stopPrevious?.()
  }

  private _applyInScope(value: unknown): Stop {
    return showInside(this._varying, () => scope(() => follow(this.node, value, this._set))[1])
  }
}

/** Calls `set` with a plain value, or with each value of a Behavior, until the current scope closes. */
export const follow = (node: Node, varying: unknown, set: Setter): void =>
  isBehavior(varying) ? void new Binding(node, varying, set)._start() : set(varying)
