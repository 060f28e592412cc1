import type { ElementProps } from '@pikelet/dom'
import { svgElement as domSvgElement, type SvgTag } from '@pikelet/dom/svg'
import type { OpenAttributes } from './element.js'
import { tag } from './tag.js'
import type { ElementOutputs, SvgTagOf, Tag } from './types.js'

/**
 * The function that describes any SVG tag.
 *
 * @example
 * runComponent(document.body, svg(svgElement('circle')({ r: 4 })))
 * document.querySelector('circle')?.getAttribute('r') // => '4'
 * @category SVG tags
 */
export function svgElement<K extends SvgTag>(name: K): SvgTagOf<K>
export function svgElement(
  name: string,
): Tag<ElementProps<SVGElement, OpenAttributes>, ElementOutputs<SVGElement>>
export function svgElement(name: string): unknown {
  return tag(`svgElement('${name}')`, domSvgElement(name))
}
