import { onCleanup } from '@pikelet/core'
import { listenToControl, readControl, watchMarkup } from '../../input/control.js'
import type { Dialect } from '../props/props.js'
import { ON_ARRANGED, type SlotNode } from '../slot.js'
import { controlDialect } from './dialect.js'
import { type Display, spell } from './display.js'

const valuesIn = (value: unknown): Set<string> => new Set([value].flat().map(spell))

/** `value` and `bind` for a select. It remembers its value for options that come later. */
export const selectDialect = (operator: string, select: HTMLSelectElement & SlotNode): Dialect => {
  let wanted: unknown
  let defaults: Set<string> | undefined

  const selectOptions = (): void => {
    if (wanted === undefined) return
    const values = valuesIn(wanted)
    for (const option of Array.from(select.options)) {
      if (defaults) option.toggleAttribute('selected', defaults.has(option.value))
      if (select.multiple) option.selected = values.has(option.value)
    }
    if (!select.multiple) select.value = spell(wanted)
  }

  // Slots report their changes within the step. All others are heard of a little later.
  const watchOptions = (): void => {
    select[ON_ARRANGED] = selectOptions
    onCleanup(watchMarkup(select, ['value'], true, selectOptions))
    onCleanup(listenToControl(select, () => (wanted = readControl(select))))
    selectOptions()
  }

  const display: Display = {
    show: (value) => {
      wanted = value ?? null
      selectOptions()
    },
    setDefault: (value) => (defaults = valuesIn(value)),
  }
  const control = controlDialect(operator, select, () => display, watchOptions)

  return {
    ...control,
    _afterWrite: (name) => (name === 'multiple' || name === 'size') && selectOptions(),
    _prepare: (props) => {
      // A drop-down picks an option as soon as it has one, so it must know first if it is not one.
      if (props.multiple === true) select.multiple = true
      if (typeof props.size === 'number') select.size = props.size
      return control._prepare(props)
    },
  }
}
