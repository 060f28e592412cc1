/** Finds the elements that a locator describes. */
import { computeAccessibleName, getRole, isInaccessible } from 'dom-accessibility-api'

/** Text to find anywhere and in any case, or a regular expression. */
export type Pattern = string | { source: string; flags: string }

/** One step from the elements found so far to the next ones. */
export type Step =
  | { css: string }
  | { role: string; name?: Pattern }
  | { label: Pattern }
  | { text: Pattern }
  | { hasText: Pattern }
  | { nth: number }
  | { frame: true }

function matches(pattern: Pattern, text: string | null): boolean {
  const shown = (text ?? '').replace(/\s+/g, ' ').trim()
  return typeof pattern === 'string'
    ? shown.toLowerCase().includes(pattern.toLowerCase())
    : new RegExp(pattern.source, pattern.flags).test(shown)
}

/** Like `querySelectorAll`, and looks into open shadow roots too. */
function select(root: ParentNode, css: string): Element[] {
  const within = (css: string) => [...root.querySelectorAll(css)]
  const hosts = [root as Element, ...within('*')].filter((each) => each.shadowRoot)
  return [...within(css), ...hosts.flatMap((host) => select(host.shadowRoot!, css))]
}

function follow(found: ParentNode[], step: Step): ParentNode[] {
  const inside = (css: string) => [...new Set(found.flatMap((root) => select(root, css)))]
  if ('css' in step) return inside(step.css)
  if ('nth' in step) return found.at(step.nth) ? [found.at(step.nth)!] : []
  if ('frame' in step) return found.flatMap((it) => (it as HTMLIFrameElement).contentDocument ?? [])
  if ('hasText' in step) return found.filter((it) => matches(step.hasText, it.textContent))
  if ('label' in step) {
    return inside('input, select, textarea, output, [aria-label], [aria-labelledby]').filter((it) =>
      matches(step.label, computeAccessibleName(it)),
    )
  }
  if ('text' in step) {
    const hasText = (it: Element) => matches(step.text, it.textContent)
    return inside(':not(head, head *, script, style)').filter(
      (it) => hasText(it) && ![...it.children].some(hasText),
    )
  }
  // The library counts a summary as a button, which HTML no longer does.
  return inside(':not(summary)').filter(
    (it) =>
      getRole(it) === step.role &&
      !isInaccessible(it) &&
      (step.name === undefined || matches(step.name, computeAccessibleName(it))),
  )
}

export const findAll = (steps: Step[]) => steps.reduce(follow, [document]) as HTMLElement[]

/** The one element that the steps lead to. A test tries again on an error named `NotReady`. */
export function find(steps: Step[]): HTMLElement {
  const found = findAll(steps)
  if (found.length > 1) throw new Error(`${found.length} elements match ${JSON.stringify(steps)}`)
  if (!found[0]) throw notReady(`Nothing matches ${JSON.stringify(steps)}`)
  return found[0]
}

export const notReady = (message: string) => Object.assign(new Error(message), { name: 'NotReady' })
