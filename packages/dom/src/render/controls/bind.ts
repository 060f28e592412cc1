import {
  type Atom,
  batch,
  descriptionOf,
  isAtom,
  onCleanup,
  onValue,
  receiverE,
  sendEvent,
  setB,
  valueNow,
} from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import { listenToControl, readControl, watchMarkup } from '../../input/control.js'
import { listen } from '../../input/listen.js'
import { alike } from '../../page/steady.js'
import { follow, type Setter } from '../binding.js'
import { afterCancelledClicks } from './cancelledClick.js'
import { type Display, hasFocus, isToggle, toNumber } from './display.js'

/** What `control` says an atom that holds `held` should hold. An unchecked radio has no say. */
const entryOf = (control: HTMLInputElement, held: unknown): unknown => {
  const isRadio = control.type === 'radio'
  if (isRadio && !control.checked) return held
  const entry = isRadio ? control.value : readControl(control)
  if (typeof entry === 'string' && typeof held === 'number') return toNumber(entry)
  const isSameList =
    Array.isArray(entry) &&
    Array.isArray(held) &&
    entry.length === held.length &&
    entry.every((value) => held.includes(value))
  return isSameList ? held : entry
}

/** With no `min`, a browser counts steps from the default value, so that must be left alone. */
const stepsFromDefault = ({ type, min }: HTMLInputElement): boolean =>
  !min && /^(range|number|date|month|week|time)/.test(type)

/** Props that vary as a whole may make the same view anew each time. */
const isSameAtom = (a: Atom<unknown>, b: Atom<unknown>): boolean => {
  if (a === b) return true
  const [ofA, ofB] = [descriptionOf(a), descriptionOf(b)]
  return (
    [ofA, ofB].every(({ operator }) => operator === 'viewB') &&
    ofA.args[0] === ofB.args[0] &&
    isSameAtom(ofA.args[1] as Atom<unknown>, ofB.args[1] as Atom<unknown>)
  )
}

/** The `bind` prop: ties a control to an atom both ways. */
export const atomSetter = (
  operator: string,
  element: Element,
  displayOf: () => Display,
  offerDefault: (display: Display, value: unknown) => void,
  onReshaped: (refresh: () => void) => void,
): Setter => {
  const control = element as HTMLInputElement
  let isComposing = false
  let isEditing = false
  /** The atom, and what it held when it was bound. A reset writes that, as no option may have it. */
  let bound: { readonly _atom: Atom<unknown>; readonly _initial: unknown } | undefined
  /** What the atom last held, and the other props that decide how that shows. */
  let shown: unknown[] | undefined

  const show = (value: unknown): void => {
    if (!stepsFromDefault(control)) offerDefault(displayOf(), value)
    if (!isEditing && !(isComposing && hasFocus(control))) displayOf().show(value)
  }

  // A control changes, other listeners run, and only then do we hear of the edit. If one of those
  // starts this binding again, showing the old value once more would undo the edit.
  const showIfNew = (value: unknown): void => {
    const before = shown
    shown = [
      value,
      control.type,
      control.min,
      control.max,
      control.step,
      isToggle(control) && control.value,
    ]
    if (alike(before, shown)) return
    // A value that no edit caused is the program's, and wins over text that is being composed.
    if (!isEditing && before && !Object.is(before[0], value)) isComposing = false
    show(value)
  }

  // A step after an edit the atom has had its say, and may have refused or changed it. A number
  // that is still being typed, such as `-`, reads as empty and must not be corrected.
  const correct = (): void => {
    isEditing = false
    if (bound && !control.validity?.badInput) show(valueNow(bound._atom))
  }

  return (given) => {
    if (given == null) return void (bound = shown = undefined)
    if (!isAtom(given)) throw wrongArgument(operator, 'an atom for bind', given)
    if (control.type === 'file') throw new TypeError(`${operator} cannot bind a file input`)
    const edits = receiverE<void>()
    const afterEdits = receiverE<void>()

    const onEdit = (event: Event): void =>
      batch(() => {
        isComposing = !!(event as InputEvent).isComposing
        if (event.type === 'reset') return correct()
        isEditing = true
        sendEvent(undefined, edits)
        const held = valueNow(given)
        const entry = entryOf(control, held)
        if (!Object.is(entry, held)) setB(entry, given)
      })

    const hear = (value: unknown): void => {
      if (!bound || !isSameAtom(bound._atom, given)) bound = { _atom: given, _initial: value }
      showIfNew(value)
    }

    // The binding that this one replaces will not get to correct its edit.
    if (isEditing) shown = undefined
    isEditing = false
    onCleanup(listenToControl(control, onEdit, () => bound && setB(bound._initial, bound._atom)))
    onCleanup(listen(control, 'compositionstart', () => (isComposing = true)))
    onCleanup(listen(control, 'compositionend', onEdit))
    // These two show the same value differently as their other props change.
    if (control.type === 'radio' || control.type === 'range')
      onCleanup(watchMarkup(control, ['value', 'min', 'max', 'step'], false, correct))
    if (isToggle(control)) onCleanup(afterCancelledClicks(control, correct))
    onReshaped(() => bound && showIfNew(valueNow(given)))
    onValue(() => sendEvent(undefined, afterEdits), edits)
    onValue(correct, afterEdits)
    follow(control, given, hear)
  }
}
