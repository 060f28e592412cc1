import type { Stop } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import { resolveTarget, type Target } from '../page/target.js'
import type { Child } from './children.js'
import { place } from './place.js'

/**
 * Runs `build` in a new scope and appends what it makes to `parent`, which may also be a shadow
 * root. Stopping, or closing the scope around the call, removes it and releases all that `build`
 * started.
 *
 * @example
 * const stop = mount(document.body, () => {
 *   const count = atomB(0)
 *   return BUTTON({ onclick: () => modifyB((n) => n + 1, count) }, 'Clicks: ', count)
 * })
 * document.body.textContent // => 'Clicks: 0'
 * stop()
 * document.body.textContent // => ''
 * @category Mounting
 */
export function mount(parent: Target | ShadowRoot, build: () => Child): Stop
export function mount(parent: Target | ShadowRoot): (build: () => Child) => Stop
export function mount(parent: Target | ShadowRoot, build?: () => Child): unknown {
  if (arguments.length < 2) return (later: () => Child) => mount(parent, later)
  const isRoot = (parent as Node | null)?.nodeType === 11
  const node = isRoot ? (parent as Node) : resolveTarget('mount', parent as Target)
  if (typeof build !== 'function')
    throw wrongArgument('mount', 'a function', build, 'write () => DIV(…)')
  return place('mount', build, node, () => null)
}
