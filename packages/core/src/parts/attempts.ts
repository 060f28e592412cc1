import { isStream } from '../define/record.js'
import type { Failure } from '../engine/errors.js'
import { whileAwake } from '../engine/lifecycle.js'
import type { Handler, Node } from '../engine/node.js'
import { beginRun, enter } from '../engine/now.js'
import { fail } from '../engine/stream.js'
import { watch, withInputs } from '../nodes/inputs.js'
import { mapping, source } from '../nodes/stream.js'
import { single } from './ready.js'
import { relay } from './relay.js'

interface Attempts {
  readonly _node: Node
  readonly _begin: () => void
  readonly _follow: (next: Node) => void
  /**
   * If the latest attempt has fired no value, gives the streams upstream of it and of the attempt
   * before. Callers use them to detect that an ended stream is being reused.
   */
  readonly _upstreamIfSilent: () => [latest: Node[], previous: Set<Node>] | undefined
}

/** A stream and all the streams upstream of it. */
function upstreamOf(stream: Node | undefined): Set<Node> {
  const streams = new Set(stream && [stream])
  for (const each of streams)
    for (let edge = each._inputs; edge; edge = edge._nextInput)
      if (isStream(edge._source)) streams.add(edge._source)
  return streams
}

/**
 * Makes a stream that follows the one that `make` returns. `make` is called when the stream first
 * wakes, and again at each call of `_begin`. Each call has its own scope. If it throws, the stream
 * fires that error.
 */
export function attempts(
  operator: string,
  make: (attempt: number) => Node,
  onEnd: () => void,
  onError?: Handler<Failure>,
): Attempts {
  // An owner must rank below what it makes, and this stream ranks above its attempts. So a separate
  // node owns them.
  const owner = withInputs(source(), [])
  const [node, follow] = relay(operator, source(), onEnd, onError, [watch(owner)])
  let count = 0
  let latest: Node | undefined
  let previous: Node | undefined
  let fired = false

  const begin = (): void => {
    previous = latest
    beginRun(owner)
    try {
      latest = make(count++)
    } catch (error) {
      latest = single(fail, error)
    }
    enter()
    fired = false
    follow(mapping(latest, (value) => ((fired = true), value)))
  }

  whileAwake(node, () => {
    if (!count) begin()
  })
  return {
    _node: node,
    _begin: begin,
    _follow: follow,
    _upstreamIfSilent: () => (fired ? undefined : [[...upstreamOf(latest)], upstreamOf(previous)]),
  }
}
