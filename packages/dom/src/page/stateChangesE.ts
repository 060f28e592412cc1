import { fromBinderE, type EventStream } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { listenToHistory } from './history.js'

/**
 * The page's `history.state`, each time an entry is pushed, replaced or returned to, even if
 * neither the state nor the address is new.
 *
 * @example
 * const visits = pipe(
 *   stateChangesE(),
 *   scanB(0, (n) => n + 1),
 * )
 * history.pushState(null, '')
 * valueNow(visits) // => 1
 * @category Location
 */
export const stateChangesE = (): EventStream<unknown> => {
  const states = fromBinderE<unknown>((sink) => listenToHistory(() => sink.next(history.state)))
  return describedAs('stateChangesE', [], states)
}
