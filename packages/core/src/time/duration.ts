import { type Check, wrongParameter } from '../define/checks.js'
import { isStream, nodeOf } from '../define/record.js'
import { read } from '../engine/behavior.js'
import type { Node } from '../engine/node.js'

/** A number of milliseconds, fixed or varying (law 25). */
export interface Duration {
  /** Gives the current duration. If a Behavior's value is not a positive number, it gives 0. */
  readonly _read: () => number
  readonly _behavior?: Node
}

export const aDuration: Check<Duration> = (argument, operator) => {
  if (typeof argument === 'number') {
    if (argument >= 0) return { _read: () => argument }
    throw new RangeError(`${operator} expected milliseconds, 0 or more, but got ${argument}`)
  }
  const node = nodeOf(argument)
  if (!node || isStream(node))
    throw wrongParameter(operator, 'milliseconds or a Behavior of them', argument)
  return {
    _read() {
      const ms = read(node)
      return typeof ms === 'number' && ms > 0 ? ms : 0
    },
    _behavior: node,
  }
}
