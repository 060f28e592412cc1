import { whileAwake } from '../engine/lifecycle.js'
import type { Cleanup, Node } from '../engine/node.js'
import { fireReady } from '../engine/ready.js'
import { emit, end, passError } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'
import { Fifo } from './fifo.js'

/** A queue of events that a stream must fire before any others, one in each step (law 11). */
export class Backlog {
  private readonly _fires = new Fifo<() => void>()
  private _cancel: Cleanup | undefined = undefined

  constructor(
    readonly _node: Node,
    /** Whether the node also passes on a source, whose events must come after these. */
    private readonly _isPrefix = false,
  ) {}

  _isEmpty(): boolean {
    return !this._fires._size
  }

  _add(fire: () => void): void {
    this._fires._push(fire)
    if (this._node._outputs) this._resume()
  }

  _resume(): void {
    if (this._isEmpty()) return
    this._cancel ??= fireReady(
      this._node,
      () => {
        const fire = this._fires._shift()
        if (this._isEmpty()) this._pause()
        fire()
      },
      this._isPrefix,
    )
  }

  _pause(): void {
    this._cancel?.()
    this._cancel = undefined
  }

  /** Fires all the queued events now, so that a newer event cannot overtake them. */
  _flush(): void {
    this._pause()
    while (!this._isEmpty()) this._fires._shift()()
  }

  _clear(): void {
    this._pause()
    this._fires._clear()
  }
}

/** Makes a stream of `source` with a backlog. Whatever is added to the backlog fires first. */
export function withBacklog(source: Node): [Node, Backlog] {
  const flushing =
    <A>(forward: (node: Node, payload: A) => void) =>
    (node: Node, payload?: A): void => {
      backlog._flush()
      forward(node, payload as A)
    }
  const node = stage(source, flushing(emit), flushing(end), flushing(passError))
  const backlog = new Backlog(node, true)
  whileAwake(node, () => {
    backlog._resume()
    return () => backlog._pause()
  })
  return [node, backlog]
}
