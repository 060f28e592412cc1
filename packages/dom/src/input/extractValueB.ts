import { fromSampleB, type Behavior } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { steady } from '../page/steady.js'
import type { ControlValue } from './control.js'
import { resolveField, type Field, type FieldValue } from './field.js'

/**
 * What a form control holds. It sees typing, paste, form reset and a change of options.
 *
 * | Control | Value |
 * | --- | --- |
 * | Checkbox, single radio | Whether it is checked |
 * | Group of radios | The value of the checked one, or `''` |
 * | Multiple select | An array of the selected values |
 * | File input | An array of the files |
 * | Any other, number inputs too | Its string |
 *
 * An id or a plain `HTMLInputElement` does not tell the compiler which of these it is, so the type
 * is `string` unless you give another: `extractValueB<boolean>('agree')`.
 *
 * With no observer, each `valueNow` reads the control. With an observer, it follows the control's
 * events. Assigning to `value` fires no event, so dispatch an `input` event afterwards, or tie the
 * control to an atom with `bind`.
 *
 * @example
 * const name = document.createElement('input')
 * const greeting = pipe(
 *   extractValueB(name),
 *   mapB((text) => `Hello, ${text}`),
 * )
 * name.value = 'world'
 * valueNow(greeting) // => 'Hello, world'
 * @category Forms
 */
export function extractValueB<F extends Field>(field: F): Behavior<FieldValue<F>>
export function extractValueB<A extends ControlValue>(field: Field): Behavior<A>
export function extractValueB(field: Field): Behavior<ControlValue> {
  const { read, listenToValue } = resolveField('extractValueB', field)
  const value = fromSampleB(steady(read), listenToValue)
  return describedAs('extractValueB', [field], value)
}

/**
 * Flapjax's short name for {@link extractValueB}.
 *
 * @example
 * const agree = document.createElement('input')
 * agree.type = 'checkbox'
 * valueNow($B<boolean>(agree)) // => false
 * @category Forms
 */
export const $B: typeof extractValueB = extractValueB
