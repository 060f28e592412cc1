// The mechanism of every flat-map. It is two nodes. The selector runs the function, at a rank below
// all that the function makes, so it can discard an inner before that inner runs (law 9). The
// output gathers the inners' events, and rises above each of them.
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

/** What happens to an event that arrives while the limit of inners is running. */
export type Overflow = 'queue' | 'drop' | 'replace'

export interface Options {
  /** The source's errors make the inners, and its values pass. */
  readonly _ofErrors?: boolean
  /** Emits a result, before the next inner is made. */
  readonly _emit?: Handler<unknown>
}

interface Inner {
  readonly _edge: Edge
  readonly _scope: Scope | undefined
  /** Its place among those that are running, or -1. */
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
      goOn()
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

  /** Keeps the output's list of inputs in step with `inners`, on both sides of one place. */
  function relist(at: number): void {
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
    // With no inner to belong to, the run's scope lasts until the next run.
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
        goOn()
      },
    )
    const inner: Inner = { _edge: edge, _scope: takeRunScope(selector), _at: inners.length }
    inners.push(inner)
    edge._target = output
    relist(inner._at)
    if (!connectInput(edge)) {
      discard(inner)
      fail(selector, cycleError(operator, cycleThrough(edge)))
    }
    // A Behavior is seen at its value in this very step (law 8).
    else if (!isStream(node)) edge._linkedIn = 0
  }

  /** The old inner goes last, so that what it shares with the new one stays awake. */
  function replace(value: unknown): void {
    const old = inners[0]!
    old._scope?._stop()
    open(value)
    discard(old)
  }

  function discard(inner: Inner): void {
    if (inner._at < 0) return
    const last = inners.pop()!
    if (last !== inner) relist((inners[(last._at = inner._at)] = last)._at)
    relist(inners.length)
    inner._at = -1
    // A discarded edge that has reached the old generation would drag its successors there too.
    inner._edge._nextInput = undefined
    disconnect(inner._edge)
    // Besides the output, only a Behavior that was refused a cycle through it watches the selector.
    selector._changedAt = nextVersion()
    for (let edge = selector._outputs; edge; edge = edge._nextOutput)
      if (edge._flags === 0) schedule(edge._target!)
    inner._scope?._stop()
  }

  function goOn(): void {
    while (waiting._size && inners.length < limit) open(waiting._shift())
    if (sourceEnded && !inners.length) end(selector)
  }
}
