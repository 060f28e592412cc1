/** The waits between attempts to connect, which double after each failure. */
export interface Backoff {
  /** Milliseconds to wait before the next attempt. */
  next(): number
  /** Goes back to the first wait, or to a new first wait. */
  reset(first?: number): void
}

/** A connection that ends sooner has failed, as when a server accepts it only to refuse a token. */
export const leastUptime = 5000

export const defaultConnectTimeout = 10_000

export function backoff(minDelay: number, maxDelay = 10_000): Backoff {
  let delay = minDelay
  return {
    next() {
      // Up to half comes off at random, so that a restarted server is not met by all clients at once.
      const wait = Math.min(delay, maxDelay) * (1 - Math.random() / 2)
      delay = Math.max(1, delay * 2)
      return wait
    },
    reset(first = minDelay) {
      delay = first
    },
  }
}
