// Three graphs of ../behaviors/workloads.mjs, which Pikelet here writes with `deriveB`, and one more:
//
//   dynamic   20 observed values, each of which reads a selector and then one of two derived values;
//             one operation in four flips the selector, and the others write what is derived from
import { driving } from '../behaviors/workloads.mjs'

export const workloads = Object.fromEntries(
  ['diamond', 'deep', 'broad', 'dynamic'].map((graph) => [graph, driving(graph)]),
)
