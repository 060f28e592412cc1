import type { EventStream } from '@pikelet/core'
import type { KeyStreamOptions } from './keyOptions.js'
import { keystrokesE } from './keystrokes.js'

/**
 * As {@link keysE}, but gives each key's numeric `keyCode`.
 *
 * @example
 * const arrows = keyCodesE({ filter: (code) => code >= 37 && code <= 40, on: 'keyup' })
 * @category Keyboard
 */
export const keyCodesE = (options: KeyStreamOptions<number> = {}): EventStream<number> =>
  keystrokesE('keyCodesE', (event) => event.keyCode, options)
