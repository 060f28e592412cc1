import { report } from '../engine/errors.js'
import type { Fire } from '../engine/scheduler.js'
import { emit, fail } from '../engine/stream.js'

export const fireEvent: Fire = (node, value, last) => {
  if (node._ended === undefined) emit(node, value, last)
}

export const fireError: Fire = (node, error) => (node._ended ? report(error) : fail(node, error))
