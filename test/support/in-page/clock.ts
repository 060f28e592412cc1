/** Stops the page's timers and clocks at 01:00 UTC on 1 January 1970. */
import { install } from '@sinonjs/fake-timers'

export const clock = install({
  now: 3_600_000,
  toFake: [
    'Date',
    'performance',
    'setTimeout',
    'clearTimeout',
    'setInterval',
    'clearInterval',
    'requestAnimationFrame',
    'cancelAnimationFrame',
  ],
})
