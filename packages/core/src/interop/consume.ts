import type { Node } from '../engine/node.js'
import { observe } from '../engine/observer.js'
import { runIn } from '../parts/runScope.js'

export interface Reader {
  /** Returns true to hear no more. */
  _next(value: unknown): boolean | void
  _error(error: unknown): void
  _end(): void
}

/**
 * Observes for a promise, an iterator or a subscription, to all of which an error is final. Their
 * holder could not tell that a scope had stopped them, so they belong to none.
 */
export function consume(source: Node, reader: Reader): () => void {
  let done = false
  let stop: (() => void) | undefined = undefined
  const finish = (): void => {
    done = true
    stop?.()
  }
  stop = runIn(undefined, () =>
    observe(source, (value) => !done && reader._next(value) && finish(), {
      error(error) {
        if (done) throw error
        finish()
        reader._error(error)
      },
      end: () => done || reader._end(),
    }),
  )
  // A Behavior answers before `observe` returns.
  if (done) stop()
  return finish
}
