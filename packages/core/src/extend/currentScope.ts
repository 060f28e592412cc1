import { currentScope as scopeNow } from '../engine/scope.js'

/**
 * A scope, as a renderer sees it. The same scope is always the same object.
 *
 * @category Extending
 */
export interface ScopeHandle {
  readonly isOpen: boolean
  /** The handler of the nearest `scopeWithHandler` around it, if any. */
  readonly onError: ((error: unknown) => void) | undefined
}

/**
 * Gives the current scope, or `undefined` outside any. It allocates nothing, so it can be asked for
 * each element of a long list.
 *
 * @example
 * import { currentScope } from 'pikelet/extend'
 * const [handle, stop] = scope(currentScope)
 * stop()
 * handle?.isOpen // => false
 * @category Extending
 */
export const currentScope: () => ScopeHandle | undefined = scopeNow
