import type { Stop } from '@pikelet/core'
import { curried, wrongArgument } from '@pikelet/core/extend'
import { mount } from '@pikelet/dom'
import { prepare, type Child, type OutputOf } from './children.js'
import { NO_OUTPUT, type Outputs } from './outputs.js'
import { placingRadios } from './tags/radios.js'

type Parent = string | Element | ShadowRoot

const find = (selector: string): Element | null => {
  const page = document
  try {
    return page.querySelector(selector)
  } catch {
    throw wrongArgument('runComponent', 'a valid selector', selector)
  }
}

const resolveParent = (parent: Parent): Element | ShadowRoot => {
  if (typeof parent !== 'string') {
    if (parent?.nodeType === 1 || parent?.nodeType === 11) return parent
    throw wrongArgument('runComponent', 'a selector or an element first', parent)
  }
  const found = find(parent)
  if (found) return found
  throw new RangeError(`runComponent found no element that matches "${parent}"`)
}

/**
 * Makes an instance of a component and appends it to `parent`: a CSS selector, an element or a
 * shadow root. It returns the component's selected outputs and a stop function. Calling that, or
 * closing the scope around the call, removes the instance and releases its state, listeners and
 * requests.
 *
 * @example
 * const [output, stop] = runComponent('body', pipe(checkbox(), use({ agreed: 'checked' })))
 * valueNow(output.agreed) // => false
 * stop()
 * document.body.innerHTML // => ''
 * @category Components
 */
export const runComponent: {
  <C extends Child>(parent: Parent, component: C): [output: OutputOf<C>, stop: Stop]
  (parent: Parent): <C extends Child>(component: C) => [output: OutputOf<C>, stop: Stop]
} = /* @__PURE__ */ curried(2, (parent: Parent, component: unknown): [Outputs, Stop] => {
  const node = resolveParent(parent)
  const build = prepare('runComponent', component)
  let output = NO_OUTPUT
  const stop = placingRadios(() =>
    mount(node, () => {
      const { content, selected } = build()
      output = selected
      return content
    }),
  )
  return [output, stop]
})
