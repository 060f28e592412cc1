import type { Behavior } from '@pikelet/core'
import { heldB } from './heldKeys.js'
import type { KeyOptions } from './keyOptions.js'

/**
 * The names of the keys that are held down, in the order they were pressed. It stays up to date
 * until its scope closes, even with no observer.
 *
 * When the target or the window loses the focus, all keys count as released, so none gets stuck.
 * Releasing Meta releases every key except the modifiers, because macOS does not report the release
 * of other keys while Meta is down.
 *
 * @example
 * const held = keysHeldB({ filter: ['w', 'a', 's', 'd'] })
 * document.dispatchEvent(new KeyboardEvent('keydown', { key: 'w' }))
 * document.dispatchEvent(new KeyboardEvent('keydown', { key: 'd' }))
 * valueNow(held) // => ['w', 'd']
 * @category Keyboard
 */
export const keysHeldB = (options: KeyOptions = {}): Behavior<readonly string[]> =>
  heldB('keysHeldB', options, (keys) => keys)
