import { isEventStream, mapE, type EventStream } from '@pikelet/core'
import { curried, describedAs, wrongArgument } from '@pikelet/core/extend'
import type { ControlValue } from './control.js'
import { resolveField, type Field, type FieldValue } from './field.js'

/**
 * What a form control holds at each event of `trigger`, read from the control at that moment.
 * Values and types are those of {@link extractValueB}.
 *
 * @example
 * const draft = document.createElement('textarea')
 * const save = document.createElement('button')
 * const saved = pipe(clicksE(save), extractValueOnEventE(draft), startsWith(''))
 * draft.value = 'Dear reader'
 * save.click()
 * valueNow(saved) // => 'Dear reader'
 * @category Forms
 */
export const extractValueOnEventE: {
  <F extends Field>(field: F, trigger: EventStream<unknown>): EventStream<FieldValue<F>>
  <F extends Field>(field: F): (trigger: EventStream<unknown>) => EventStream<FieldValue<F>>
  <A extends ControlValue>(field: Field, trigger: EventStream<unknown>): EventStream<A>
  <A extends ControlValue>(field: Field): (trigger: EventStream<unknown>) => EventStream<A>
} = /* @__PURE__ */ curried(2, (field: Field, trigger: EventStream<unknown>) => {
  const operator = 'extractValueOnEventE'
  const { read } = resolveField(operator, field)
  if (!isEventStream(trigger)) throw wrongArgument(operator, 'an EventStream', trigger)
  return describedAs(operator, [field, trigger], mapE(read, trigger))
})
