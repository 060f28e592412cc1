import type { EventStream } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { eventsOf, type Listenable } from './events.js'

/**
 * The clicks on a target. The target may be a Behavior.
 *
 * @example
 * const button = document.createElement('button')
 * const count = pipe(
 *   clicksE(button),
 *   scanB(0, (n) => n + 1),
 * )
 * button.click()
 * valueNow(count) // => 1
 * @category Events
 */
export const clicksE = (target: Listenable): EventStream<HTMLElementEventMap['click']> =>
  describedAs('clicksE', [target], eventsOf('clicksE', target, 'click'))
