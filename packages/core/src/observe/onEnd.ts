import { aFunction, anObservable } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Consumer } from '../define/signatures.js'
import { noop } from '../engine/node.js'
import { observe } from '../engine/observer.js'
import type { Stop } from '../engine/stop.js'

/**
 * Calls `f` when a stream ends. If the stream has already ended, `f` is called soon afterwards. A
 * Behavior never ends.
 *
 * @example
 * pipe(laterE(10, 'saved'), onEnd(() => console.log('done')))
 * @category Observing
 */
export const onEnd: Consumer<[f: () => void], Stop> = /* @__PURE__ */ curry2(
  'onEnd',
  aFunction,
  anObservable,
  (f, source) => observe(source, noop, { end: () => f() }),
)
