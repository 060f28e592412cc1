/**
 * Answers "why did this change?", and shows the graph as it runs.
 *
 * @module pikelet/inspect
 */

export type { Explanation, PathEntry } from './explanation.js'
export type { Mistake } from './graph/mistakes.js'
export { type LiveGraph, liveGraph, type LiveNode } from './liveGraph.js'
export { mountInspector } from './mountInspector.js'
export { type InspectOptions, startInspecting } from './startInspecting.js'
export { why } from './why.js'
