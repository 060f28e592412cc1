import { fromBinderE, type EventStream } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { alike } from '../page/steady.js'
import type { ControlValue } from './control.js'
import { resolveField, type Field, type FieldValue } from './field.js'
import { listen } from './listen.js'
import { releaseAll } from './releaseAll.js'

/**
 * The new value of a form control, once for each edit, and when a reset, another radio or new
 * options change it. Values and types are those of {@link extractValueB}.
 *
 * @example
 * const search = document.createElement('input')
 * const queries = pipe(extractValueE(search), calmE(300))
 * @category Forms
 */
export function extractValueE<F extends Field>(field: F): EventStream<FieldValue<F>>
export function extractValueE<A extends ControlValue>(field: Field): EventStream<A>
export function extractValueE(field: Field): EventStream<ControlValue> {
  const { controls, read, listenToValue } = resolveField('extractValueE', field)
  // A script may write the control between edits, as when it clears a field after each message.
  // An edit of text is compared with what `beforeinput` found. Any other always counts.
  const isUnannouncedEdit = (event: Event): boolean =>
    event.type === 'input' &&
    !(event as InputEvent).inputType &&
    controls().includes(event.composedPath()[0] as EventTarget)
  const values = fromBinderE<ControlValue>((sink) => {
    let last = read()
    return releaseAll(
      ...controls().map((control) => listen(control, 'beforeinput', () => (last = read()))),
      listenToValue((cause) => {
        const value = read()
        if (isUnannouncedEdit(cause) || !alike(last, value)) sink.next((last = value))
      }),
    )
  })
  return describedAs('extractValueE', [field], values)
}
