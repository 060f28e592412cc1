/**
 * A component for every HTML and SVG tag.
 *
 * @module pikelet/component/elements
 */

export { checkbox } from './tags/checkbox.js'
export { element } from './tags/element.js'
export { svgElement } from './tags/svgElement.js'
export * from './tags/html.js'
export * from './tags/svg.js'
export { text } from './tags/text.js'
export type {
  CheckOutputs,
  ElementOutputs,
  FieldOutputs,
  HtmlTagOf,
  SvgTagOf,
  Tag,
} from './tags/types.js'
