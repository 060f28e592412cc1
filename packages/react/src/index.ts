/**
 * Behaviors in React: hooks, and elements that take Behaviors as props and children.
 *
 * @module pikelet/react
 */

export { B, type LiftedTags } from './B.js'
export { bind, type Bindable, type Bound } from './bind.js'
export { classes, type ClassName } from './classes.js'
export type { Combine } from './combine.js'
export { fromBehavior } from './fromBehavior.js'
export { fromClass, type Lifted } from './fromClass.js'
export { fromClasses } from './fromClasses.js'
export type { LiftedNode, LiftedProps } from './props.js'
export { useBehavior } from './useBehavior.js'
export { useOnValue } from './useOnValue.js'
export { useScoped } from './useScoped.js'
