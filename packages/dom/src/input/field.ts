import { isElement, resolveTarget, type Target } from '../page/target.js'
import {
  listenToControl,
  listenToRadios,
  readControl,
  watchMarkup,
  type ControlValue,
  type Notify,
} from './control.js'
import type { Release } from './listen.js'
import { releaseAll } from './releaseAll.js'
import { listenToResets } from './reset.js'

/**
 * A form control or its id, or a group of radios. Give a group by its name, or as
 * `form.elements.namedItem(name)` if it is not in the document or other forms use the name too.
 *
 * @category Forms
 */
export type Field = Target | RadioNodeList

/**
 * The type of a field's value. It is `string`, unless the field's type shows that it is a checkbox,
 * a radio, a file input or a multiple select.
 *
 * @category Forms
 */
export type FieldValue<F> = F extends { readonly type: 'checkbox' | 'radio' }
  ? boolean
  : F extends { readonly type: 'file' }
    ? readonly File[]
    : F extends HTMLSelectElement & { readonly multiple: true }
      ? readonly string[]
      : string

/** A single control and a group of radios, seen the same way. */
export interface FieldAccess {
  readonly controls: () => readonly EventTarget[]
  readonly read: () => ControlValue
  readonly listenToValue: (notify: Notify) => Release
}

const radiosAmong = (nodes: ArrayLike<Node>): HTMLInputElement[] =>
  Array.from(nodes as ArrayLike<HTMLInputElement>).filter((node) => node.type === 'radio')

/** Radios may come and go, so a group is looked up at each use and heard at its root. */
const radioGroup = (members: () => ArrayLike<Node>): FieldAccess | undefined => {
  const controls = (): HTMLInputElement[] => radiosAmong(members())
  const root = controls()[0]?.getRootNode()
  return (
    root && {
      controls,
      read: () => controls().find((radio) => radio.checked)?.value ?? '',
      listenToValue: (notify) =>
        releaseAll(
          ...listenToRadios(root, notify),
          listenToResets(root, () => controls()[0]?.form, notify),
        ),
    }
  )
}

const groupOf = (field: Field): FieldAccess | undefined => {
  if (typeof field !== 'string') {
    return field && !isElement(field) ? radioGroup(() => field) : undefined
  }
  return document.getElementById(field)
    ? undefined
    : radioGroup(() => document.getElementsByName(field))
}

/** The control or the group that `field` stands for. Errors name `operator`. */
export const resolveField = (operator: string, field: Field): FieldAccess => {
  const group = groupOf(field)
  if (group) return group
  const control = resolveTarget(operator, field as Target)
  if (typeof (control as HTMLInputElement).value !== 'string') {
    throw new TypeError(`${operator} expected a form control but got a <${control.localName}>`)
  }
  return {
    controls: () => [control],
    read: () => readControl(control),
    listenToValue: (notify) => {
      const release = listenToControl(control, notify)
      if (control.localName !== 'select') return release
      // A select picks another option, with no event, when its options change.
      const onOptions = (): void => notify(new Event('change'))
      return releaseAll(release, watchMarkup(control, ['value', 'selected'], true, onOptions))
    },
  }
}
