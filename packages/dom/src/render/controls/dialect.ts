import { isBehavior, onCleanup } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import { listenToControl, watchMarkup } from '../../input/control.js'
import { follow, type Setter } from '../binding.js'
import { isPrimitive } from '../primitive.js'
import { type Dialect, skipRepeats } from '../props/props.js'
import type { Members } from '../props/record.js'
import { stateSetter } from '../tags/state.js'
import { atomSetter } from './bind.js'
import { afterCancelledClicks } from './cancelledClick.js'
import { type Display, isToggle } from './display.js'

/** A value is clamped by `min`, `max` and `type`, and a bound radio must know its `value`. */
const valueLast = (props: Members): Members => {
  const ordered = { ...props }
  for (const name of ['value', 'bind', 'ref']) {
    if (name in props && delete ordered[name]) ordered[name] = props[name]
  }
  return ordered
}

/** The props that decide how a control shows a value. */
const SHAPING = /^(type|min|max|step|multiple|size)$/

/** The `value` and `bind` props of a form control. `watch` runs whenever either starts. */
export const controlDialect = (
  operator: string,
  control: Element,
  displayFor: (name: 'value' | 'bind') => Display,
  watch?: () => void,
): Dialect & Required<Pick<Dialect, '_prepare'>> => {
  // The first plain or bound value is the default. A checkbox has two: `value` and `checked`.
  const withDefault = new Set<Display>()
  const offerDefault = (display: Display, value: unknown): void => {
    if (!withDefault.has(display)) display.setDefault(value)
    withDefault.add(display)
  }

  /** Each shows its value again, so that it does not matter which prop a step writes first. */
  const refreshers = new Set<() => void>()
  const refresh = (): void => refreshers.forEach((each) => each())
  const onReshaped = (refresher: () => void): void => {
    refreshers.add(refresher)
    onCleanup(() => refreshers.delete(refresher))
  }

  /** `checked` or `indeterminate`. */
  const toggleSetter = (name: string, setState: Setter): Setter => {
    let latest: unknown
    const restore = (): unknown => Reflect.set(control, name, !!latest)
    const start: Setter = (varying) => {
      follow(control, varying, (value) => setState((latest = value)))
      if (isBehavior(varying)) onCleanup(afterCancelledClicks(control as HTMLInputElement, restore))
    }
    return Object.assign(start, { _takesBehavior: true })
  }

  const valueSetter = (): Setter => {
    const display = displayFor('value')
    let latest: unknown
    let isEdited = false
    const set = skipRepeats((value) => {
      if (!isPrimitive(value) && !Array.isArray(value)) {
        throw wrongArgument(operator, 'text or a Behavior for value', value)
      }
      isEdited = false
      display.show((latest = value))
      // A radio's value decides whether it is the one that its atom names.
      if ((control as HTMLInputElement).type === 'radio') refresh()
    })
    const showAgain = (): void => display.show(latest)
    return (value) => {
      if (value != null && !isBehavior(value)) offerDefault(display, value)
      follow(control, value, set)
      if (!isBehavior(value)) return
      if (!isToggle(control as HTMLInputElement)) onReshaped(() => isEdited || showAgain())
      // A Behavior is the present state, also after a reset and when a range gets new bounds.
      onCleanup(
        listenToControl(control, ({ type }) => (isEdited = type !== 'reset') || showAgain()),
      )
      if ((control as HTMLInputElement).type === 'range')
        onCleanup(watchMarkup(control, ['min', 'max', 'step'], false, showAgain))
    }
  }

  return {
    _prepare: valueLast,
    _afterWrite: (name) => SHAPING.test(name) && refresh(),
    _setter: (name) => {
      if (name !== 'value' && name !== 'bind') {
        const setState = stateSetter(operator, control, name)
        return setState && toggleSetter(name, setState)
      }
      const set =
        name === 'value'
          ? valueSetter()
          : atomSetter(operator, control, () => displayFor(name), offerDefault, onReshaped)
      const start: Setter = (varying) => {
        if (varying != null) watch?.()
        set(varying)
      }
      return Object.assign(start, { _takesBehavior: true })
    },
  }
}
