import { wrongArgument } from '@pikelet/core/extend'
import { resolveTarget, type Target } from './target.js'

/**
 * The elements that have a class, in document order. `root` limits the search to the descendants
 * of an element or a shadow root, and `tag` to one kind of element. Several classes, separated by
 * spaces, must all be there. They are names, never selectors.
 *
 * @example
 * document.body.innerHTML = '<div class="article"></div><p class="article"></p>'
 * getElementsByClass('article').length // => 2
 * getElementsByClass('article', document, 'div').length // => 1
 * @category Lookup
 */
export function getElementsByClass<Tag extends keyof HTMLElementTagNameMap>(
  className: string,
  root: Target | ParentNode | undefined,
  tag: Tag,
): HTMLElementTagNameMap[Tag][]
export function getElementsByClass<E extends Element = HTMLElement>(
  className: string,
  root?: Target | ParentNode,
  tag?: string,
): E[]
export function getElementsByClass(
  className: string,
  root: Target | ParentNode = document,
  tag: string = '*',
): Element[] {
  const operator = 'getElementsByClass'
  if (typeof className !== 'string') throw wrongArgument(operator, 'a class name', className)
  if (typeof tag !== 'string') throw wrongArgument(operator, 'a tag name', tag)
  const parent = (root as Node | null)?.nodeType
    ? (root as ParentNode)
    : resolveTarget(operator, root as Target)
  const names = className.trim().split(/\s+/)
  return Array.from(parent.querySelectorAll('[class]')).filter(
    (element) =>
      (tag === '*' || element.localName.toLowerCase() === tag.toLowerCase()) &&
      names.every((name) => element.classList.contains(name)),
  )
}

/**
 * Flapjax's short name for {@link getElementsByClass}.
 *
 * @example
 * document.body.innerHTML = '<p class="note"></p>'
 * $$('note').length // => 1
 * @category Lookup
 */
export const $$: typeof getElementsByClass = getElementsByClass
