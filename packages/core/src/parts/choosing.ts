import type { Node } from '../engine/node.js'
import { constant, derived } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'

/** `decide` reads only the inputs that it needs, so the others cannot make it fail (law 9). */
export const choosing = (inputs: Node[], decide: () => unknown): Node =>
  inputs.length ? derived(inputs.map(watch), decide) : constant(decide())
