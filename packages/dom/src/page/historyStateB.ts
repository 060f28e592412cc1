import { mapB, type Behavior } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { entryB, type Entry } from './entry.js'

/**
 * The page's `history.state`, which is `null` for an entry that has none. Any script may have
 * written it, so check it before use.
 *
 * @example
 * history.replaceState({ page: 2 }, '')
 * valueNow(historyStateB()) // => { page: 2 }
 * @category Location
 */
export const historyStateB = (): Behavior<unknown> =>
  describedAs(
    'historyStateB',
    [],
    mapB((entry: Entry) => entry.state, entryB),
  )
