import { element as domElement, type ElementProps, type HtmlTag, type Props } from '@pikelet/dom'
import { controlMakers } from './control.js'
import { tag } from './tag.js'
import type { ElementOutputs, HtmlTagOf, Tag } from './types.js'

export type OpenAttributes = Record<string, unknown>

/**
 * The function that describes any tag, that of a custom element included. Name its props in a type
 * argument to have them checked.
 *
 * @example
 * const rating = element<{ stars: number }>('star-rating')
 * runComponent(document.body, rating({ stars: 4 }))
 * document.body.innerHTML // => '<star-rating stars="4"></star-rating>'
 * @category HTML tags
 */
export function element<K extends HtmlTag>(name: K): HtmlTagOf<K>
export function element<Attributes = OpenAttributes, E extends HTMLElement = HTMLElement>(
  name: string,
): Tag<Props<'span'> & ElementProps<E, Attributes>, ElementOutputs<E>>
export function element(name: string): unknown {
  const isControl = /^(input|select|textarea)$/i.test(name)
  return tag(`element('${name}')`, domElement(name), isControl ? controlMakers : undefined)
}
