import { currentClock } from '@pikelet/core/extend'

/** An HTTP date is always in GMT, though its oldest form does not say so. */
const timeOf = (date: string | null): number =>
  /^[a-z]{3}/i.test(date ?? '') ? Date.parse(date!.replace(/( GMT)?$/, ' GMT')) : NaN

/** How many milliseconds a `Retry-After` header asks for, or 0 if there is no valid one. */
export function retryAfter(headers: Headers | undefined): number {
  const value = headers?.get('retry-after')
  if (!headers || !value) return 0
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000
  // The server's own clock is the one to compare with, since ours may be wrong.
  const now = timeOf(headers.get('date')) || currentClock().date()
  return Math.max(0, timeOf(value) - now) || 0
}
