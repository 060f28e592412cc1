import { atomB, type Behavior, mapB, onCleanup, setB, type Stop } from '@pikelet/core'
import {
  curried,
  currentScope,
  describedAs,
  scopeWithHandler,
  wrongArgument,
} from '@pikelet/core/extend'
import type { Child } from './children.js'
import { partsOf, PREPARED } from './slot.js'

type Fallback = (error: unknown, retry: () => void) => Child

/** Each new one makes the boundary build again: its content or, with an error, its fallback. */
type Attempt = readonly [] | readonly [error: unknown]

const guarded = (fallback: Fallback, build: () => Child): Behavior<Child> => {
  if (typeof fallback !== 'function')
    throw wrongArgument('boundary', 'a function for the fallback', fallback)
  if (typeof build !== 'function')
    throw wrongArgument('boundary', 'a function', build, 'write () => DIV(…)')

  const attempt = atomB<Attempt>([])
  const retry = (): void => setB<Attempt>([], attempt)

  const showContent = (): Child => {
    const outer = currentScope()?.onError
    let close: Stop | undefined
    let isOver = false

    const onError = (error: unknown): void => {
      // Something that was made here may be shown elsewhere, after this attempt.
      if (isOver) return outer ? outer(error) : rethrow(error)
      isOver = true
      setB<Attempt>([error], attempt)
      close?.()
    }

    try {
      const [parts, stop] = scopeWithHandler(onError, () => {
        onCleanup(() => (isOver = true))
        return partsOf('boundary', build())
      })
      close = stop
      // The slot must not keep these running: they stop the moment that one of them fails.
      return Object.assign(parts, { [PREPARED]: false })
    } catch (error) {
      return fallback(error, retry)
    }
  }

  const shown = mapB((now) => (now.length ? fallback(now[0], retry) : showContent()), attempt)
  return describedAs('boundary', [fallback, build], shown)
}

const rethrow = (error: unknown): never => {
  throw error
}

/**
 * A child that shows `build()`, or `fallback(error, retry)` once anything in that has failed.
 *
 * It takes the error if `build` throws, or if at any later time a child, a prop, a branch or a list
 * row that was made inside it fails. It then closes everything that `build` started. `retry()` builds
 * afresh. The nearest boundary takes an error, and one in a fallback goes to the next. An error in an
 * event handler is not a boundary's business.
 *
 * @example
 * const text = atomB('1')
 * const view = DIV(
 *   boundary(
 *     (_error, retry) => BUTTON({ onclick: retry }, 'Try again'),
 *     () => P(pipe(text, mapB((json) => String(JSON.parse(json))))),
 *   ),
 * )
 * setB('{', text)
 * view.innerHTML // => '<button>Try again</button>'
 * @category Elements
 */
export const boundary: {
  (fallback: (error: unknown, retry: () => void) => Child, build: () => Child): Behavior<Child>
  (fallback: (error: unknown, retry: () => void) => Child): (build: () => Child) => Behavior<Child>
} = /* @__PURE__ */ curried(2, guarded)
