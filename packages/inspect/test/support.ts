import { detachedScope, onValue, setClock, setErrorHandler } from '@pikelet/core'
import { type InspectOptions, startInspecting } from '@pikelet/inspect'
import { virtualClock } from '@pikelet/testing'

export { heapUsed, isCollected } from '../../core/test/laws/support.js'

const stops: Array<() => void> = []
afterEach(() => {
  for (const stop of stops.splice(0).reverse()) stop()
  jest.restoreAllMocks()
})

/** Calls `stop` after the test. */
export function later<Stop extends () => void>(stop: Stop): Stop {
  stops.push(stop)
  return stop
}

export const inspect = (options?: InspectOptions) => later(startInspecting(options))

/** Keeps an observable awake until the test ends. */
export function observed<O>(observable: O): O {
  later(detachedScope(() => onValue(() => {}, observable as any))[1])
  return observable
}

export function useVirtualClock() {
  const clock = virtualClock()
  later(setClock(clock))
  return clock
}

/** The errors that are reported from now on. */
export function reported() {
  const errors: unknown[] = []
  later(setErrorHandler((error) => errors.push(error)))
  return errors
}

export const lines = (value: unknown) => String(value).split('\n')
