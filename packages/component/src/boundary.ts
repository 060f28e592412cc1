import { constantB, mapB, switchMapB, type Behavior } from '@pikelet/core'
import { curried, describedAs, wrongArgument } from '@pikelet/core/extend'
import { boundary as boundaryOfNodes, type Child as Content } from '@pikelet/dom'
import { checkFunction } from './checks.js'
import { instantiate, type Child } from './children.js'
import { description, showing, type AnyComponent, type Component } from './description.js'
import type { OutputOfAny } from './dynamic.js'
import { NO_OUTPUT } from './outputs.js'

const guarded = (
  fallback: (error: unknown, retry: () => void) => unknown,
  build: () => unknown,
): AnyComponent => {
  checkFunction('boundary', 'a function for the fallback', fallback)
  if (typeof build !== 'function')
    throw wrongArgument('boundary', 'a function', build, 'write () => div(…)')

  return description(() => {
    let selected = NO_OUTPUT
    const contentOf = (child: unknown): Content => {
      const instance = instantiate('boundary', child)
      selected = instance.selected
      // A new array each time, so that every instance counts as a change.
      return [instance.content]
    }
    const content = boundaryOfNodes(
      (error, retry) => contentOf(fallback(error, retry)),
      () => contentOf(build()),
    )
    // State, so that the page and the outputs are of one instance, whichever is observed first.
    const shown = switchMapB((now) => constantB({ content: now, selected }), content)
    const output = mapB((instance) => instance.selected, shown)
    return {
      ...showing(mapB((instance) => instance.content, shown)),
      available: describedAs('boundary', [fallback, build], output),
    }
  })
}

/**
 * Shows the child that `build` gives, or `fallback(error, retry)` once anything in that has failed.
 * It is the DOM package's `boundary`, for components. `retry()` makes a new instance of the child.
 *
 * Like `dynamic`, it offers a Behavior of the selected outputs of whichever of the two is shown.
 * Pass that to `gatherE` or `gatherB`.
 *
 * @example
 * const text = atomB('1')
 * const safe = boundary(
 *   (_error, retry) => button({ onclick: retry }, 'Try again'),
 *   () => p(mapB((json) => String(JSON.parse(json)), text)),
 * )
 * runComponent(document.body, safe)
 * setB('{', text)
 * document.body.innerHTML // => '<button>Try again</button>'
 * @category Changing structure
 */
export const boundary: {
  <F extends Child, C extends Child>(
    fallback: (error: unknown, retry: () => void) => F,
    build: () => C,
  ): Component<Behavior<OutputOfAny<F | C>>>
  <F extends Child>(
    fallback: (error: unknown, retry: () => void) => F,
  ): <C extends Child>(build: () => C) => Component<Behavior<OutputOfAny<F | C>>>
} = /* @__PURE__ */ curried(2, guarded)
