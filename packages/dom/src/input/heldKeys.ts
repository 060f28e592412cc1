import { mapB, type Behavior } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { steady } from '../page/steady.js'
import { documentOf, isDocument } from '../page/surface.js'
import { isKeystroke, placeOf, resolveKeyOptions, type KeyOptions } from './keyOptions.js'
import { listen, type Release } from './listen.js'
import { releaseAll } from './releaseAll.js'
import { trackedB } from './tracked.js'

const isModifier = (event: KeyboardEvent): boolean => /^(Shift|Control|Alt|Meta)/.test(event.key)

/** Hears each key come up, and `onLost` when a key could come up unheard. */
const listenToReleases = (
  surface: Element | Document,
  onUp: (event: KeyboardEvent) => void,
  onLost: () => void,
): Release => {
  const page = documentOf(surface)
  const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    if (!isDocument(surface) && !surface.contains(relatedTarget as Node | null)) onLost()
  }
  // Removing the focused element moves the focus, but not every browser says so.
  const onUpElsewhere = (event: KeyboardEvent): void => {
    if (!event.composedPath().includes(surface)) onUp(event)
  }
  return releaseAll(
    listen(surface, 'keyup', onUp, { capture: true }),
    listen(surface, 'focusout', onFocusOut, { capture: true }),
    listen(page, 'keyup', onUpElsewhere, { capture: true }),
    listen(page.defaultView ?? page, 'blur', onLost),
    // The browser's menu takes the keyboard and leaves the focus where it is.
    listen(page, 'contextmenu', (event) => event.defaultPrevented || onLost()),
  )
}

/** The events that pressed the keys now held on `surface`, oldest first. */
const pressesB = (surface: Element | Document): Behavior<readonly KeyboardEvent[]> =>
  trackedB<readonly KeyboardEvent[]>(
    steady(() => []),
    (set) => {
      let presses: readonly KeyboardEvent[] = []
      let release: Release | undefined
      const hold = (held: readonly KeyboardEvent[]): void => {
        if (!held.length) release?.()
        else if (!presses.length) release = listenToReleases(surface, onUp, () => hold([]))
        set((presses = held))
      }
      const onDown = (event: KeyboardEvent): void => {
        const repeats = presses.some((press) => placeOf(press) === placeOf(event))
        if (isKeystroke(event) && !repeats) hold([...presses, event])
      }
      // While Meta is down, macOS reports the release of no key but a modifier. A key that is in
      // fact still held comes back when it repeats.
      const onUp = (event: KeyboardEvent): void => {
        const others = presses.filter((press) => placeOf(press) !== placeOf(event))
        hold(event.key === 'Meta' ? others.filter(isModifier) : others)
      }
      return releaseAll(listen(surface, 'keydown', onDown), () => release?.())
    },
  )

export const heldB = <A>(
  operator: string,
  options: KeyOptions,
  summarize: (keys: readonly string[]) => A,
): Behavior<A> => {
  const { surface, accepts } = resolveKeyOptions(operator, options)
  const summaryOf = (presses: readonly KeyboardEvent[]): A =>
    summarize(presses.filter((press) => accepts(press.key, press)).map((press) => press.key))
  return describedAs(operator, [options], mapB(steady(summaryOf), pressesB(surface)))
}
