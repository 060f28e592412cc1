/**
 * Where all time comes from. `setClock` replaces it, and `pikelet/testing` has a virtual one.
 *
 * @category Time
 */
export interface Clock {
  /** Milliseconds on a clock that never jumps. Durations are measured by it. */
  now(): number
  /** Milliseconds since the Unix epoch, which `timerE` and `timerB` carry. */
  date(): number
  /** Runs `task` once, `ms` from now, and returns a function that cancels it. */
  setTimer(task: () => void, ms: number): () => void
  /** Runs `task` as soon as the calling code has returned, as a microtask does. */
  defer(task: () => void): void
}

let installed: Clock | undefined

/** The clock that replaces the system's, if any. */
export const customClock = (): Clock | undefined => installed

export function useClock(clock: Clock | undefined): void {
  installed = clock
}

export function defer(task: () => void): void {
  if (installed) installed.defer(task)
  else microtask(task)
}

declare const queueMicrotask: (task: () => void) => void

/** Fake timers hold back `queueMicrotask` but no promise. A test may advance them or await. */
export function microtask(task: (() => void) | undefined): void {
  const once = (): void => {
    const pending = task
    task = undefined
    pending?.()
  }
  queueMicrotask(once)
  void Promise.resolve().then(once)
}
