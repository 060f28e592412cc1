import { whileAwake } from '../engine/lifecycle.js'
import type { Node } from '../engine/node.js'
import { fireReady } from '../engine/ready.js'
import type { Fire } from '../engine/scheduler.js'
import { end } from '../engine/stream.js'
import { source } from '../nodes/stream.js'

/** A stream that calls `fire` in one step after another, until it ends or sleeps. */
export const readySource = (fire: Fire): Node =>
  whileAwake(source(), (node) => fireReady(node, fire))

/** A stream that ends as soon as it can, without firing. */
export const nothing = (): Node => readySource(end)

/** A stream that fires one value or error as soon as it can, and ends. */
export const single = (fire: Fire, payload: unknown): Node =>
  readySource((node) => {
    fire(node, payload)
    end(node)
  })
