// Every flat-map is built from two nodes. The selector runs the user's function. It ranks below
// everything that the function makes, so it can discard an inner stream before that stream runs
// (law 9). The output collects the events of the inner streams, and ranks above all of them.
//
//     source ─▶ selector ───────▶ output
//                  ┆ makes        ▲ ▲
//                  ├┄▶ inner ─────┘ │
//                  └┄▶ inner ───────┘

import type { Fn } from '../define/checks.js'
import { isStream, nodeOf } from '../define/record.js'
import { cycleError, cycleThrough } from '../engine/cycle.js'
import { handle } from '../engine/errors.js'
import { NodeFlag } from '../engine/flags.js'
import { disconnect } from '../engine/graph.js'
import { whileAwake } from '../engine/lifecycle.js'
import type { Edge, Handler, Node } from '../engine/node.js'
import { beginRun, enter, nextVersion, takeRunScope } from '../engine/now.js'
import { schedule } from '../engine/queue.js'
import { connectInput } from '../engine/rank.js'
import type { Scope } from '../engine/scope.js'
import { emit, end, fail, passError } from '../engine/stream.js'
import { input, stage } from '../nodes/stream.js'
import { changesOf } from './changes.js'
import { Fifo } from './fifo.js'

/**
 * What to do with an event that arrives while as many inner streams are running as the limit
 * allows.
 */
export type Overflow = 'queue' | 'drop' | 'replace'

export interface Options {
  /** Calls the function for the source's errors instead of its values, which pass through. */
  readonly _ofErrors?: boolean
  /** Fires each result in place of `emit`. It is called before the next inner stream is made. */
  readonly _emit?: Handler<unknown>
}

interface Inner {
  readonly _edge: Edge
  readonly _scope: Scope | undefined
  /** Its index in `inners`, or -1 once it has been discarded. */
  _at: number
}

export function flatten(
  operator: string,
  limit: number,
  overflow: Overflow,
  f: Fn,
  source: Node,
  { _ofErrors: ofErrors, _emit: emitResult = emit }: Options = {},
): Node {
  const inners: Inner[] = []
  const waiting = new Fifo<unknown>()
  let sourceEnded = false

  const selector = stage(
    source,
    ofErrors ? emit : arrive,
    () => {
      sourceEnded = true
      startWaitingOrEnd()
    },
    ofErrors ? (node, failure) => arrive(node, handle(failure)) : passError,
  )
  const output = stage(selector)
  const lastFixedInput = output._inputs!._nextInput ?? output._inputs!
  output._flags |= NodeFlag.FlatMap
  return whileAwake(output, () => () => {
    waiting._clear()
    while (inners.length) discard(inners.at(-1)!)
  })

  /** Updates the output's list of inputs to match `inners`, just before and after index `at`. */
  function relink(at: number): void {
    ;(at ? inners[at - 1]!._edge : lastFixedInput)._nextInput = inners[at]?._edge
    if (at < inners.length) inners[at]!._edge._nextInput = inners[at + 1]?._edge
  }

  function arrive(_: Node, value: unknown): void {
    if (inners.length < limit) open(value)
    else if (overflow === 'queue') waiting._push(value)
    else if (overflow === 'replace') replace(value)
  }

  function open(value: unknown): void {
    let result: unknown
    beginRun(selector)
    try {
      result = f(value)
    } catch (error) {
      return fail(selector, error)
    }
    enter()
    const node = nodeOf(result)
    // A plain value has no inner stream to own the scope, so the scope lasts until the next run.
    if (!node) emitResult(selector, result)
    else if (!output._outputs) takeRunScope(selector)?._stop()
    else follow(node)
  }

  function follow(node: Node): void {
    const edge = input(
      isStream(node) ? node : changesOf(node, (fire, changes) => fire(changes)),
      emitResult,
      () => {
        discard(inner)
        startWaitingOrEnd()
      },
    )
    const inner: Inner = { _edge: edge, _scope: takeRunScope(selector), _at: inners.length }
    inners.push(inner)
    edge._target = output
    relink(inner._at)
    if (!connectInput(edge)) {
      discard(inner)
      fail(selector, cycleError(operator, cycleThrough(edge)))
    }
    // A Behavior must give its value in this same step (law 8).
    else if (!isStream(node)) edge._linkedIn = 0
  }

  /**
   * Discards the old inner stream last, so that anything it shares with the new one stays awake.
   */
  function replace(value: unknown): void {
    const old = inners[0]!
    old._scope?._stop()
    open(value)
    discard(old)
  }

  function discard(inner: Inner): void {
    if (inner._at < 0) return
    const last = inners.pop()!
    if (last !== inner) relink((inners[(last._at = inner._at)] = last)._at)
    relink(inners.length)
    inner._at = -1
    // Without this, an edge that V8 has moved to its old generation would keep later edges alive.
    inner._edge._nextInput = undefined
    disconnect(inner._edge)
    // A Behavior that was refused a cycle through this flat-map watches the selector. Discarding an
    // inner stream may have cut the cycle, so let it try again.
    selector._changedAt = nextVersion()
    for (let edge = selector._outputs; edge; edge = edge._nextOutput)
      if (edge._flags === 0) schedule(edge._target!)
    inner._scope?._stop()
  }

  function startWaitingOrEnd(): void {
    while (waiting._size && inners.length < limit) open(waiting._shift())
    if (sourceEnded && !inners.length) end(selector)
  }
}
