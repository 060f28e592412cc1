// A browser scrolls a new page once its content is there. After `pushState` it does not scroll at
// all, and after Back it does not wait for content that a script has yet to fetch.
import { listen, type Release } from '../input/listen.js'
import { releaseAll } from '../input/releaseAll.js'
import { decoded } from './pattern.js'

type Position = readonly [left: number, top: number]

const PATIENCE_MS = 5000
const USER_INPUT = ['wheel', 'touchstart', 'pointerdown', 'keydown']
const STORAGE_KEY = 'pikelet:scroll'
/** Browsers keep no more entries of history than this. */
const MOST_POSITIONS = 100

/** Where each entry of the history was scrolled to, least recent first. */
let positions = /* @__PURE__ */ new Map<string, Position>()
/** Set while a scroll waits for content. */
let stopWaiting: Release | undefined

/** Without the Navigation API an entry has no key, and its address must do. */
const entryKey = (): string =>
  (window as Partial<Window>).navigation?.currentEntry?.key ?? location.href

/** Tries `scroll` before each frame until it succeeds, the user takes over or time runs out. */
const keepTrying = (scroll: () => boolean): void => {
  stopWaiting?.()
  const deadline = performance.now() + PATIENCE_MS
  const attempt = (): void => {
    if (scroll() || performance.now() > deadline) stop()
    else frame = requestAnimationFrame(attempt)
  }
  const stop = (): void => {
    cancelAnimationFrame(frame)
    stopListening()
    stopWaiting = undefined
  }
  let frame = requestAnimationFrame(attempt)
  const stopListening = releaseAll(
    ...USER_INPUT.map((name) => listen(window, name, stop, { capture: true, passive: true })),
  )
  stopWaiting = stop
}

/** Gives whether the page was large enough. */
const jumpTo = ([left, top]: Position): boolean => {
  scrollTo({ left, top, behavior: 'instant' })
  return Math.abs(scrollX - left) < 1 && Math.abs(scrollY - top) < 1
}

const jumpToFragment = (): boolean => {
  const id = location.hash.slice(1)
  const target = document.getElementById(id) ?? document.getElementById(decoded(id) ?? id)
  target?.scrollIntoView({ behavior: 'instant' })
  return !!target
}

export const rememberScroll = (): void => {
  if (stopWaiting) return
  positions.delete(entryKey())
  positions.set(entryKey(), [scrollX, scrollY])
  const [oldest] = positions.keys()
  if (oldest && positions.size > MOST_POSITIONS) positions.delete(oldest)
}

/** For a new visit to `url`, which must not be taken for a return to an earlier one. */
export const forgetScroll = (url: URL): void => void positions.delete(url.href)

/** Scrolls as for a page that has just been opened. */
export const scrollToStart = (): void => {
  stopWaiting?.()
  jumpTo([0, 0])
  rememberScroll()
  if (!location.hash) return
  // The new view may be built already, or only when the step that is running has ended.
  jumpToFragment()
  keepTrying(jumpToFragment)
}

const restore = (): void => {
  stopWaiting?.()
  const position = positions.get(entryKey())
  if (!position || history.scrollRestoration === 'manual') return
  // Jumping in every frame would fight a user who drags the scroll bar, which fires no input event.
  let triedHeight: number | undefined
  keepTrying(() => {
    const height = document.documentElement.scrollHeight
    if (height === triedHeight) return false
    triedHeight = height
    return jumpTo(position)
  })
}

// Storage may be full or forbidden. The browser's own restoration is then all there is.
const save = (): void => {
  rememberScroll()
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...positions]))
  } catch {
    return
  }
}

/** Takes over the positions from before a reload. Gives whether the present entry has one. */
const load = (): boolean => {
  try {
    positions = new Map(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]'))
    return positions.has(entryKey())
  } catch {
    return false
  }
}

const isReturnVisit = (): boolean => {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  return visit?.type === 'reload' || visit?.type === 'back_forward'
}

/** Until it is released, returns to where an entry was scrolled when it is shown again. */
export const restoreScrolling = (): Release => {
  // Once there are positions, the document has been in use and must stay where it is.
  if (!positions.size) {
    if (load() && isReturnVisit()) restore()
    else if (location.hash && !scrollY) keepTrying(jumpToFragment)
  }
  return releaseAll(
    listen(window, 'scroll', rememberScroll),
    listen(window, 'popstate', restore),
    listen(window, 'pagehide', save),
    () => stopWaiting?.(),
  )
}
