import { aFunction, anObservable } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Consumer } from '../define/signatures.js'
import { noop } from '../engine/node.js'
import { observe } from '../engine/observer.js'
import type { Stop } from '../engine/stop.js'

/**
 * Calls `f` with each error of a stream or a Behavior. Those errors count as handled.
 *
 * @example
 * const seen: unknown[] = []
 * const events = receiverE<number>()
 * pipe(events, onError((error) => seen.push(error)))
 * sendError('offline', events)
 * seen // => ['offline']
 * @category Observing
 */
export const onError: Consumer<[f: (error: unknown) => void], Stop> = /* @__PURE__ */ curry2(
  'onError',
  aFunction,
  anObservable,
  (f, source) => observe(source, noop, { error: (error) => f(error) }),
)
