import { changes, fromSampleB, startsWith, type Behavior } from '@pikelet/core'
import type { Release } from './listen.js'

/**
 * A Behavior that follows a keyboard or a pointer until its scope closes, and after that while it
 * is observed. When it stops listening it goes back to `atRest`, unlike `startsWith`, because it
 * would miss the release of the key or the button.
 */
export const trackedB = <A>(
  atRest: () => A,
  track: (set: (value: A) => void) => Release,
): Behavior<A> => {
  let read = atRest
  const tracked = fromSampleB(
    () => read(),
    (notify) => {
      const release = track((value) => {
        read = () => value
        notify()
      })
      return () => {
        release()
        read = atRest
      }
    },
  )
  // This state is never read. It keeps `tracked` awake for as long as the scope is open.
  startsWith(undefined, changes(tracked))
  return tracked
}
