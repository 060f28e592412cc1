import { wrongArgument } from '@pikelet/core/extend'
import { isOrdinaryObject } from '../../../internal/src/isOrdinaryObject.js'
import { resolveSurface, type Surface } from '../page/surface.js'

/**
 * Which keys count.
 *
 * - A string is a key's name, such as `'a'` or `'Escape'`, or its place on the keyboard, such as
 *   `'KeyW'`, which does not depend on the layout or on Shift.
 * - A number is a `keyCode`, such as `27`.
 * - A list is any of those.
 * - A predicate gets the key's name (in `keyCodesE`, its code) and the event.
 *
 * @category Keyboard
 */
export type KeyFilter<Key = string> =
  string | number | readonly (string | number)[] | ((key: Key, event: KeyboardEvent) => boolean)

/**
 * Where to listen for keys, and for which.
 *
 * @category Keyboard
 */
export interface KeyOptions<Key = string> {
  /** Only keys pressed while this, or something inside it, has the focus. By default, the page. */
  readonly target?: Surface
  /** By default, every key. */
  readonly filter?: KeyFilter<Key>
}

/**
 * The options of a stream of keys.
 *
 * @category Keyboard
 */
export interface KeyStreamOptions<Key = string> extends KeyOptions<Key> {
  /** By default `keydown`, which repeats while a key is held. */
  readonly on?: 'keydown' | 'keyup'
}

type KeyTest<Key> = (key: Key, event: KeyboardEvent) => boolean

const testOf = <Key>(operator: string, filter: KeyFilter<Key> = () => true): KeyTest<Key> => {
  if (typeof filter === 'function') return filter
  const wanted = [filter].flat()
  for (const key of wanted) {
    if (typeof key !== 'string' && typeof key !== 'number') {
      throw wrongArgument(operator, 'a filter: a key name, a key code, a list or a predicate', key)
    }
  }
  return (_, { key, code, keyCode }) => [key, code, keyCode].some((id) => wanted.includes(id))
}

/** Checks `options` and fills in their defaults. Errors name `operator`. */
export const resolveKeyOptions = <Key>(
  operator: string,
  options: KeyOptions<Key>,
): { surface: Element | Document; accepts: KeyTest<Key> } => {
  // A bare target or filter is the likely slip, and would otherwise mean every key on the page.
  if (!isOrdinaryObject(options as unknown)) {
    throw wrongArgument(operator, 'options such as { target, filter }', options)
  }
  return {
    surface: resolveSurface(operator, options.target),
    accepts: testOf(operator, options.filter),
  }
}

/**
 * Whether an input method takes the key. The keys that start and confirm a composition can come
 * outside it, as they do in Safari, and then only the `keyCode` 229 marks them.
 */
export const isForInputMethod = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === 229

/** Leaves out what an input method takes, and the events with no key that autofill sends. */
export const isKeystroke = (event: KeyboardEvent): boolean =>
  event.key !== undefined && !isForInputMethod(event)

/** A key's name can change while it is held, from `a` to `A`. Its place cannot. */
export const placeOf = (event: KeyboardEvent): string => event.code || event.key
