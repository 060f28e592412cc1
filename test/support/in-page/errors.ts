/** Collects the page's uncaught errors and rejections. */
import { decode, encode } from '../page/wire.js'

const storageKey = 'uncaught errors'
const reports: { event?: Event; error: Error }[] = []

function record(event: Event | undefined, thrown: unknown): void {
  reports.push({ event, error: thrown instanceof Error ? thrown : new Error(String(thrown)) })
}

const take = (): Error[] =>
  reports.splice(0).flatMap(({ event, error }) => (event?.defaultPrevented ? [] : [error]))

addEventListener('error', (event) => record(event, event.error ?? event.message))
addEventListener('unhandledrejection', (event) => record(event, event.reason))

// A page that is left hands its errors to the next one.
addEventListener('pagehide', () => {
  const errors = take()
  if (errors.length > 0) sessionStorage.setItem(storageKey, encode(errors))
})
if (origin !== 'null') {
  for (const error of decode(sessionStorage.getItem(storageKey) ?? '[]')) record(undefined, error)
  sessionStorage.removeItem(storageKey)
}

/** The errors so far. A trip through the task queue first lets those on their way arrive. */
export async function takeErrors(): Promise<Error[]> {
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = resolve
    port2.postMessage(0)
  })
  return take()
}
