import { textOf } from '../children.js'
import type { Dialect } from '../props/props.js'
import { controlDialect } from './dialect.js'
import { type Display, hasFocus, isToggle, spell, toNumber } from './display.js'

type Field = HTMLInputElement | HTMLTextAreaElement

/** Numbers are compared as numbers, so that `1.` and `1.50` survive being typed. */
const shows = (field: Field, value: unknown): boolean =>
  field.value === spell(value) || (typeof value === 'number' && toNumber(field.value) === value)

const textDisplay = (field: Field): Display => ({
  show: (value) => {
    if (shows(field, value)) return
    const { selectionStart, selectionEnd, value: before } = field
    field.value = spell(value)
    if (selectionStart === null || selectionEnd === null || !hasFocus(field)) return
    // What follows the caret is what an edit leaves alone, so the caret keeps its distance from
    // the end.
    const growth = field.value.length - before.length
    field.setSelectionRange(
      Math.max(selectionStart + growth, 0),
      Math.max(selectionEnd + growth, 0),
    )
  },
  setDefault: (value) => {
    if (field.defaultValue !== spell(value)) field.defaultValue = spell(value)
  },
})

const checkDisplay = (input: HTMLInputElement): Display => {
  const isOn = (value: unknown): boolean =>
    input.type === 'radio' ? input.value === textOf(value) : !!value
  return {
    show: (value) => (input.checked = isOn(value)),
    setDefault: (value) => (input.defaultChecked ||= isOn(value)),
  }
}

/** `value` and `bind` for an input or a text area. */
export const fieldDialect = (operator: string, field: Field): Dialect => {
  const text = textDisplay(field)
  const check = checkDisplay(field as HTMLInputElement)
  return controlDialect(operator, field, (name) =>
    name === 'bind' && isToggle(field) ? check : text,
  )
}
