import {
  changes,
  fromSampleB,
  isBehavior,
  isObservable,
  onValue,
  type Behavior,
  type Observable,
} from '@pikelet/core'
import { describedAs, wrongArgument } from '@pikelet/core/extend'
import { broadcast } from './broadcast.js'

const listenToIds = /* @__PURE__ */ broadcast((announce) => {
  const observer = new MutationObserver(() => announce())
  observer.observe(document, {
    subtree: true,
    childList: true,
    attributes: true,
    attributeFilter: ['id'],
  })
  return () => observer.disconnect()
})

/**
 * The element that has the given id, or `null` while there is none. While it is observed, it looks
 * again in a microtask after any change to the document. If you give a `trigger`, it looks again
 * only when the trigger fires or changes, after that step has updated the page.
 *
 * @example
 * const saves = clicksE(extractIdB('save'))
 * valueNow(extractIdB('save')) // => null
 * @category Lookup
 */
export const extractIdB = <E extends Element = HTMLElement>(
  id: string,
  trigger?: Observable<unknown>,
): Behavior<E | null> => {
  if (typeof id !== 'string') throw wrongArgument('extractIdB', 'an id', id)
  if (trigger !== undefined && !isObservable(trigger)) {
    throw wrongArgument('extractIdB', 'an EventStream or a Behavior', trigger)
  }
  const events = isBehavior(trigger) ? changes(trigger) : trigger
  const element = fromSampleB(
    () => document.getElementById(id) as E | null,
    (notify) => (events ? onValue(notify, events) : listenToIds(notify)),
  )
  return describedAs('extractIdB', trigger ? [id, trigger] : [id], element)
}
