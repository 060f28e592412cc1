/**
 * Flapjax's array helpers, in its argument order. Those that take several arrays go through them
 * side by side, and stop at the end of the shortest.
 *
 * @module pikelet/array
 */

export { filter } from './array/filter.js'
export { fold, foldR } from './array/fold.js'
export { forEach } from './array/forEach.js'
export { map } from './array/map.js'
export { member } from './array/member.js'
export type { Row } from './array/rows.js'
export { slice } from './array/slice.js'
