import type { Node } from '../engine/node.js'
import { constant, derived } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'

/**
 * Makes a Behavior whose function reads only the inputs that it needs, so that a failure in the
 * others does not reach it (law 9).
 */
export const choosing = (inputs: Node[], decide: () => unknown): Node =>
  inputs.length ? derived(inputs.map(watch), decide) : constant(decide())
