import { type Clock, customClock, microtask } from './clock.js'
import type { Cleanup } from './node.js'
import { isAnythingObserved, onObservingToggled } from './observer.js'
import { send } from './scheduler.js'

/** A number in browsers, an object in Node. */
type Handle = { ref?(): void; unref?(): void }

declare const setTimeout: (task: () => void, ms: number) => Handle
declare const clearTimeout: (handle: Handle) => void
declare const performance: { now(): number }

/** `setTimeout` fires at once when it is given more than this. */
const LONGEST = 0x7fffffff

const handles = /* @__PURE__ */ new Set<Handle>()

/** A timer keeps Node running only while something is observed (law 18). */
const applyRef = (handle: Handle): void =>
  isAnythingObserved() ? handle.ref?.() : handle.unref?.()
const applyRefs = (): void => handles.forEach(applyRef)

// The globals are looked up at each use, so that fake timers take effect whenever they are set.
const systemClock: Clock = {
  now: () => performance.now(),
  date: () => Date.now(),
  defer: microtask,
  setTimer(task, ms) {
    let handle: Handle
    const wait = (left: number): void => {
      handle = setTimeout(
        () => {
          handles.delete(handle)
          if (left > LONGEST) wait(left - LONGEST)
          else task()
        },
        Math.min(Math.ceil(left), LONGEST),
      )
      handles.add(handle)
      applyRef(handle)
    }
    onObservingToggled(applyRefs)
    wait(ms)
    return () => {
      handles.delete(handle)
      clearTimeout(handle)
    }
  },
}

export const clock = (): Clock => customClock() ?? systemClock

/** Makes `fire` a step `ms` from now, unless the result is called before that step begins. */
export function after(ms: number, fire: Cleanup): Cleanup {
  let cancelled = false
  const guarded = (): unknown => cancelled || fire()
  const cancel = clock().setTimer(() => void send(guarded), ms)
  return () => {
    cancelled = true
    cancel()
  }
}
