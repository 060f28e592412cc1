import { setClock } from '@pikelet/core'

const restorers: (() => void)[] = []
afterEach(() => restorers.splice(0).forEach((restore) => restore()))

/** Real time until the test is over, with a record of the waits that ran out. It can skip them. */
export function countingClock({ skipWaits = false } = {}) {
  const timers = new Set<NodeJS.Timeout>()
  const waits: number[] = []
  let skipped = 0
  const now = () => (skipWaits ? skipped : performance.now())

  function setTimer(task: () => void, ms: number) {
    const timer = setTimeout(
      () => {
        timers.delete(timer)
        waits.push(ms)
        skipped += ms
        task()
      },
      skipWaits ? 0 : ms,
    )
    timers.add(timer)
    return () => void (timers.delete(timer) && clearTimeout(timer))
  }

  restorers.push(setClock({ now, date: Date.now, setTimer, defer: queueMicrotask }))
  return { waits, pending: () => timers.size }
}
