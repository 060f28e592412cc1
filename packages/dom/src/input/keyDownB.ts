import type { Behavior } from '@pikelet/core'
import { heldB } from './heldKeys.js'
import type { KeyOptions } from './keyOptions.js'

/**
 * Whether any key that passes the filter is held down, as {@link keysHeldB} sees it.
 *
 * @example
 * const speed = ifB(keyDownB({ filter: 'Shift' }), 10, 1)
 * document.dispatchEvent(new KeyboardEvent('keydown', { key: 'Shift' }))
 * valueNow(speed) // => 10
 * @category Keyboard
 */
export const keyDownB = (options: KeyOptions = {}): Behavior<boolean> =>
  heldB('keyDownB', options, (keys) => keys.length > 0)
