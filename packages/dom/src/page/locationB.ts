import { mapB, type Behavior } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { entryB, type Entry } from './entry.js'

/**
 * The address of the page. It follows links within the page, the back and forward buttons, and
 * anyone's `pushState` and `replaceState`. Each value is a copy: to move, use {@link navigate}.
 *
 * @example
 * const query = pipe(
 *   locationB(),
 *   mapB((url) => url.searchParams.get('q') ?? ''),
 * )
 * @category Location
 */
export const locationB = (): Behavior<Readonly<URL>> => {
  const href = mapB((entry: Entry) => entry.href, entryB)
  return describedAs(
    'locationB',
    [],
    mapB((text: string) => new URL(text), href),
  )
}
