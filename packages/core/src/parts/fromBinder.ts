import { report } from '../engine/errors.js'
import { whileAwake } from '../engine/lifecycle.js'
import { type Cleanup, type Node, noop } from '../engine/node.js'
import { type Fire, send } from '../engine/scheduler.js'
import { emit, end, fail } from '../engine/stream.js'
import { join } from '../nodes/stream.js'
import { Backlog } from './backlog.js'

/**
 * The functions with which a binder fires its stream. Each call is one step. A call does nothing
 * once the stream has ended or gone to sleep.
 *
 * @category Sources
 */
export interface Sink<A> {
  readonly next: (value: A) => void
  readonly error: (error: unknown) => void
  readonly end: () => void
}

/** Lets a built-in binder fire a last value or error, and end in the same step. */
export type Finish = Omit<Sink<unknown>, 'end'>

type Bind = (sink: Sink<unknown>, finish: Finish) => unknown

/**
 * Makes a stream that calls `bind` each time it wakes. It is a join with no inputs because it needs
 * a rank: `bind` may make observables, which must rank above it.
 */
export const fromBinder = (bind: Bind): Node => whileAwake(join([]), (node) => listen(node, bind))

function listen(node: Node, bind: Bind): Cleanup {
  const early = new Backlog(node)
  let binding = true
  let open = true
  let awake = true
  let cleanup: unknown

  const through = (fire: Fire, ends?: boolean): ((payload?: unknown) => void) => {
    const guarded: Fire = (_, payload, last) => {
      if (awake) {
        fire(node, payload, last && !ends)
        if (ends) end(node)
      }
      // This error was sent before the stream went to sleep, so it must still be reported.
      else if (fire === fail) report(payload)
    }
    return (payload) => {
      if (!open) return
      open = !ends
      if (binding || !early._isEmpty()) early._add(() => guarded(node, payload))
      else send(guarded, node, payload)
    }
  }
  const sink = { next: through(emit), error: through(fail), end: through(noop, true) }
  const finish = { next: through(emit, true), error: through(fail, true) }

  try {
    cleanup = bind(sink, finish)
  } catch (error) {
    if (open) finish.error(error)
    else report(error)
  }
  binding = false
  return () => {
    open = awake = false
    early._flush()
    if (typeof cleanup === 'function') (cleanup as Cleanup)()
  }
}
