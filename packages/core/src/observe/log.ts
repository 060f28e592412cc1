import { anObservable } from '../define/checks.js'
import type { Consumer } from '../define/signatures.js'
import type { Observable } from '../define/types.js'
import { observe } from '../engine/observer.js'
import type { Stop } from '../engine/stop.js'
import { labelled, print } from '../parts/print.js'

/**
 * Observes a stream or a Behavior, and writes its values, errors and end to the console. The label
 * is optional. An error that it writes counts as handled.
 *
 * @example
 * const stop = pipe(fromArrayE([1, 2]), log('numbers'))
 * @category Observing
 */
export const log: Consumer<[label: string], Stop> & ((source: Observable<unknown>) => Stop) =
  /* @__PURE__ */ labelled('log', anObservable, (label, source) =>
    observe(source, (value) => print(label, value), {
      error: (error) => print(label, '<error>', error),
      end: () => print(label, '<end>'),
    }),
  )
