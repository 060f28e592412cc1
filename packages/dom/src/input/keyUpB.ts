import type { Behavior } from '@pikelet/core'
import { heldB } from './heldKeys.js'
import type { KeyOptions } from './keyOptions.js'

/**
 * The opposite of {@link keyDownB}.
 *
 * @example
 * valueNow(keyUpB({ filter: 'Space' })) // => true
 * @category Keyboard
 */
export const keyUpB = (options: KeyOptions = {}): Behavior<boolean> =>
  heldB('keyUpB', options, (keys) => keys.length === 0)
