import { aBehavior, aStream, type Check } from '../define/checks.js'
import { record } from '../define/record.js'
import type { Behavior, EventStream } from '../define/types.js'
import { assign } from '../engine/behavior.js'
import { isSettling } from '../engine/calls.js'
import { cycleError, cycleThrough } from '../engine/cycle.js'
import { Failure } from '../engine/errors.js'
import { Rank } from '../engine/flags.js'
import { disconnect, isLinked } from '../engine/graph.js'
import { type Edge, type Node, noop } from '../engine/node.js'
import { schedule } from '../engine/queue.js'
import { connectInput } from '../engine/rank.js'
import { settle, transact } from '../engine/scheduler.js'
import type { Input } from '../engine/stream.js'
import { nextStep, nextVersion } from '../engine/version.js'
import { customDerived, refreshAfterInbox, variable } from '../nodes/behavior.js'
import { input, source, stage } from '../nodes/stream.js'

/** The record of `node`, and the function that points its first input at the definition. */
function reference<O>(operator: string, check: Check<Node>, node: Node): [O, (target: O) => void] {
  let isResolved = false
  const resolve = (definition: O): void => {
    const standIn = node._inputs as Input
    const edge = input(check(definition, operator), standIn._onNext)
    if (isResolved) throw new Error(`${operator} is resolved already`)
    edge._target = node
    let cycle: Edge[] | undefined
    transact(() => {
      // Between steps it counts as one, so that all that is connected hears what it sets off.
      if (!isSettling()) nextStep()
      if (!isLinked(standIn) || !connectInput(edge)) cycle = cycleThrough(edge)
      if (cycle) return
      isResolved = true
      edge._nextInput = standIn._nextInput
      node._inputs = edge
      disconnect(standIn)
      node._checkedAt = 0
      nextVersion()
      schedule(node)
      if (!isSettling()) settle(Rank.Lowest)
    })
    if (cycle) throw cycleError(operator, cycle)
  }
  return [record(node, [operator]), resolve]
}

/**
 * A stream to use now and define later, with no delay. A definition that depends on the stream
 * itself is refused: that is the job of `recE`.
 *
 * @example
 * const [numbers, resolve] = forwardE<number>()
 * const doubled = pipe(numbers, mapE((n) => n * 2))
 * resolve(oneE(21))
 * await toPromise(doubled) // => 42
 * @category Feedback
 */
export const forwardE = <A>(): [
  stream: EventStream<A>,
  resolve: (definition: EventStream<A>) => void,
] => reference('forwardE', aStream, stage(source()))

/**
 * A Behavior to use now and define later, with no delay. Until then its observers wait, and
 * `valueNow` throws. A definition that depends on the Behavior itself is refused: that is the job
 * of `loopB`.
 *
 * @example
 * const [name, resolve] = forwardB<string>()
 * const greeting = pipe(name, mapB((text) => `Hello, ${text}`))
 * resolve(constantB('world'))
 * valueNow(greeting) // => 'Hello, world'
 * @category Feedback
 */
export function forwardB<A>(): [behavior: Behavior<A>, resolve: (definition: Behavior<A>) => void] {
  const standIn = variable(undefined)
  assign(standIn, new Failure(new Error('forwardB was read before it was resolved'), true), true)
  // It stands for its definition, so it also passes on the errors that reach that.
  const node = customDerived([input(standIn, noop)], (value) => value, refreshAfterInbox)
  return reference('forwardB', aBehavior, node)
}
