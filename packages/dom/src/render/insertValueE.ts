import { isEventStream, type EventStream } from '@pikelet/core'
import { insertValue, type InsertValue } from './insertValue.js'

/**
 * Writes each event of a stream to one field of an element, as `insertValueB` does.
 *
 * @example
 * const field = INPUT({ value: 'draft' })
 * const clear = BUTTON('Clear')
 * insertValueE(field, 'value', constantE('', clicksE(clear)))
 * clear.click()
 * field.value // => ''
 * @category Mounting
 */
export const insertValueE: InsertValue<EventStream<unknown>> = /* @__PURE__ */ insertValue(
  'insertValueE',
  'an EventStream',
  isEventStream,
)
