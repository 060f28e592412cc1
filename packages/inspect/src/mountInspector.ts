import { detachedScope, onCleanup, type Stop } from '@pikelet/core'
import { afterStep, wrongArgument } from '@pikelet/core/extend'
import { mount } from '@pikelet/dom'
import { PANEL_TAG } from './graph/page.js'
import { panel } from './panel/panel.js'
import { styles } from './panel/styles.js'
import { joinSession } from './recording/session.js'
import { USUAL_STEPS } from './startInspecting.js'

function elementFor(target: unknown): Element {
  if (typeof document === 'undefined')
    throw new Error('mountInspector needs a page. Without one, use why and liveGraph')
  const element = typeof target === 'string' ? document.getElementById(target) : target
  if (element instanceof Element) return element
  throw wrongArgument('mountInspector', 'an element, or the id of one on the page,', target)
}

/**
 * Shows the inspector's panel: the live graph, a timeline of steps, the `why` of each, and the
 * usual mistakes. In `document.body` it docks at the bottom of the window, and any other element it
 * fills. It starts inspecting by itself.
 *
 * Its Close button, the result, or closing the scope around the call removes it again.
 *
 * @example
 * import { mountInspector } from 'pikelet/inspect'
 * const stop = mountInspector(document.body)
 * document.querySelectorAll('pikelet-inspector').length // => 1
 * stop()
 * @category Inspecting
 */
export function mountInspector(target: Element | string): Stop {
  const parent = elementFor(target)
  const host = document.createElement(PANEL_TAG)
  host.toggleAttribute('docked', parent === document.body)
  const root = host.attachShadow({ mode: 'open' })
  // A content security policy may refuse a style element, but allows a sheet made by a script.
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(styles)
  root.adoptedStyleSheets = [sheet]
  parent.append(host)

  const user = { steps: USUAL_STEPS, log: undefined }
  const session = joinSession(user)
  let stopPanel: Stop | undefined
  const stop = onCleanup(() => {
    stopPanel?.()
    host.remove()
    session.leave(user)
  })
  // The panel shares no scope and no step with the program, which keeps it out of its own picture.
  afterStep(() => {
    if (!session.has(user)) return
    const build = (): unknown => mount(root, () => panel(session, host, stop))
    stopPanel = session.hiding(() => detachedScope(build)[1])
  })
  return stop
}
