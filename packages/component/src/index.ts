/**
 * Pure components: immutable descriptions of a piece of the page, with typed outputs.
 *
 * @module pikelet/component
 */

export { behavior } from './behavior.js'
export { boundary } from './boundary.js'
export { chainC } from './chainC.js'
export type { AvailableOf, Child, OutputOf, SilentChild } from './children.js'
export { component } from './component.js'
export type { AnyComponent, Component } from './description.js'
export { dynamic, type OutputOfAny } from './dynamic.js'
export { fromDom } from './fromDom.js'
export { gatherB } from './gatherB.js'
export { gatherE } from './gatherE.js'
export { go } from './go.js'
export { isComponent } from './isComponent.js'
export { list, type List } from './list.js'
export { loop } from './loop.js'
export { mapC } from './mapC.js'
export { modelView } from './modelView.js'
export { offer } from './offer.js'
export type { Merged, NoOutput } from './outputs.js'
export { runComponent } from './runComponent.js'
export { stream } from './stream.js'
export { use } from './use.js'
export { view } from './view.js'
export type { Connects, Wire, Wired, Wires } from './wires.js'
