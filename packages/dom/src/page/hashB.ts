import { mapB, type Behavior } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { entryB, type Entry } from './entry.js'

/**
 * The fragment of the page's address with its `#`, or `''`. It follows what {@link locationB} does.
 *
 * @example
 * location.hash = '#/active'
 * valueNow(hashB()) // => '#/active'
 * @category Location
 */
export const hashB = (): Behavior<string> =>
  describedAs(
    'hashB',
    [],
    mapB((entry: Entry) => entry.hash, entryB),
  )
