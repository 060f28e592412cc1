import { fromBinderE, fromSampleB, mapB, type Behavior, type EventStream } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { listen } from '../input/listen.js'
import { releaseAll } from '../input/releaseAll.js'
import { listenToHistory } from './history.js'
import { steady } from './steady.js'

interface Entry {
  readonly href: string
  readonly hash: string
  readonly state: unknown
}

/** The one source of the Behaviors below, so that they always tell of the same entry. */
const entryB = /* @__PURE__ */ fromSampleB(
  /* @__PURE__ */ steady((): Entry => ({
    href: location.href,
    hash: location.hash,
    state: history.state,
  })),
  (notify) => releaseAll(listenToHistory(notify), listen(window, 'hashchange', notify)),
)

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

/**
 * The page's `history.state`, each time an entry is pushed, replaced or returned to, even if
 * neither the state nor the address is new.
 *
 * @example
 * const visits = pipe(
 *   stateChangesE(),
 *   scanB(0, (n) => n + 1),
 * )
 * history.pushState(null, '')
 * valueNow(visits) // => 1
 * @category Location
 */
export const stateChangesE = (): EventStream<unknown> => {
  const states = fromBinderE<unknown>((sink) => listenToHistory(() => sink.next(history.state)))
  return describedAs('stateChangesE', [], states)
}
