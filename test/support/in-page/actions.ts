/** What locators do to an element, apart from the mouse and the keyboard. */
import { notReady } from './find.js'

export interface Point {
  x: number
  y: number
}

const nameOf = (element: Element) => (element.cloneNode() as Element).outerHTML

export function isVisible(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect()
  return width > 0 && height > 0 && getComputedStyle(element).visibility === 'visible'
}

function assertUsable(element: Element): void {
  if (!isVisible(element)) throw notReady(`${nameOf(element)} is not visible`)
  if (element.matches(':disabled')) throw notReady(`${nameOf(element)} is disabled`)
}

/** The element's place in the top window. */
export function boxOf(element: Element): Point & { width: number; height: number } {
  const { x, y, width, height } = element.getBoundingClientRect()
  const frame = element.ownerDocument.defaultView?.frameElement
  if (!frame) return { x, y, width, height }
  const outer = boxOf(frame)
  return { x: x + outer.x + frame.clientLeft, y: y + outer.y + frame.clientTop, width, height }
}

/** Where the mouse must go to be over the element, which is scrolled into view if need be. */
export function aimAt(element: Element, position?: Point): Point {
  assertUsable(element)
  function offsetIfOnTop(): Point | undefined {
    const whole = element.getBoundingClientRect()
    const line = element.getClientRects()[0] ?? whole
    const x = position ? whole.x + element.clientLeft + position.x : line.x + line.width / 2
    const y = position ? whole.y + element.clientTop + position.y : line.y + line.height / 2
    const top = (element.getRootNode() as Document).elementFromPoint(x, y)
    const isHit = element.contains(top) || top?.closest('label')?.control === element
    return isHit ? { x: x - whole.x, y: y - whole.y } : undefined
  }
  if (!offsetIfOnTop()) element.scrollIntoView({ block: 'center', behavior: 'instant' })
  const offset = offsetIfOnTop()
  if (!offset) throw notReady(`${nameOf(element)} is covered by another element`)
  const { x, y } = boxOf(element)
  return { x: x + offset.x, y: y + offset.y }
}

function announceEdit(control: Element): void {
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }))
  control.dispatchEvent(new Event('change', { bubbles: true }))
}

/** Replaces the text as a paste would. A control that takes no text is set as its picker would. */
export function fill(element: HTMLElement, text: string): void {
  assertUsable(element)
  const field = element as HTMLInputElement
  field.focus()
  if (/color|date|month|range|time|week/.test(field.type)) {
    field.value = text
    announceEdit(field)
  } else {
    field.select()
    // Only WebKit announces a script's edit as it would the user's.
    field.dispatchEvent(new InputEvent('beforeinput', { bubbles: true, composed: true }))
    field.ownerDocument.execCommand(text ? 'insertText' : 'delete', false, text)
  }
}

/** Selects the options that have these values or labels. */
export function selectOptions(element: Element, choices: string[]): void {
  assertUsable(element)
  const select = element as HTMLSelectElement
  const chosen = choices.map((choice) => {
    const option = [...select.options].find((it) => it.value === choice || it.label === choice)
    if (!option) throw notReady(`${nameOf(select)} has no option "${choice}"`)
    return option
  })
  select.selectedIndex = -1
  for (const option of chosen) option.selected = true
  announceEdit(select)
}

export function setFiles(element: Element, files: { name: string; text: string }[]): void {
  const transfer = new DataTransfer()
  for (const { name, text } of files) transfer.items.add(new File([text], name))
  ;(element as HTMLInputElement).files = transfer.files
  announceEdit(element)
}
