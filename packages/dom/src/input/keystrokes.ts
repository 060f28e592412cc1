import { filterE, fromBinderE, mapE, pipe, type EventStream } from '@pikelet/core'
import { describedAs, wrongArgument } from '@pikelet/core/extend'
import { eventsOf } from './events.js'
import {
  isForInputMethod,
  isKeystroke,
  placeOf,
  resolveKeyOptions,
  type KeyStreamOptions,
} from './keyOptions.js'
import { listen } from './listen.js'
import { releaseAll } from './releaseAll.js'

/** The key that confirms a composition comes up as an ordinary key, so its press is remembered. */
const keyUpsE = (surface: Element | Document): EventStream<KeyboardEvent> =>
  fromBinderE<KeyboardEvent>((sink) => {
    const taken = new Set<string>()
    const onDown = (event: KeyboardEvent): void => {
      if (isForInputMethod(event)) taken.add(placeOf(event))
      else taken.delete(placeOf(event))
    }
    const onUp = (event: KeyboardEvent): void => {
      if (!taken.delete(placeOf(event))) sink.next(event)
    }
    return releaseAll(
      listen(surface, 'keydown', onDown, { capture: true }),
      listen(surface, 'keyup', onUp, { capture: true }),
    )
  })

export const keystrokesE = <Key>(
  operator: string,
  keyOf: (event: KeyboardEvent) => Key,
  options: KeyStreamOptions<Key>,
): EventStream<Key> => {
  const { surface, accepts } = resolveKeyOptions(operator, options)
  const { on = 'keydown' } = options
  if (on !== 'keydown' && on !== 'keyup') {
    throw wrongArgument(operator, "on to be 'keydown' or 'keyup'", on)
  }
  // The same listeners as those of `keysHeldB`, so that both hear of a key in one step.
  const keys = pipe(
    on === 'keyup' ? keyUpsE(surface) : eventsOf<KeyboardEvent>(operator, surface, on),
    filterE((event: KeyboardEvent) => isKeystroke(event) && accepts(keyOf(event), event)),
    mapE(keyOf),
  )
  return describedAs(operator, [options], keys)
}
