import type { EventStream } from '@pikelet/core'
import type { KeyStreamOptions } from './keyOptions.js'
import { keystrokesE } from './keystrokes.js'

/**
 * The name of each key as it goes down, such as `'a'` or `'ArrowLeft'`. Use it for commands, and
 * not to collect text: keys that an input method takes, such as the Enter that confirms a word, are
 * left out. For the events themselves, use {@link extractEventE}.
 *
 * @example
 * const turn = pipe(keysE({ filter: ['ArrowLeft', 'ArrowRight'] }), startsWith('none'))
 * document.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowLeft' }))
 * document.dispatchEvent(new KeyboardEvent('keydown', { key: 'x' }))
 * valueNow(turn) // => 'ArrowLeft'
 * @category Keyboard
 */
export const keysE = (options: KeyStreamOptions = {}): EventStream<string> =>
  keystrokesE('keysE', (event) => event.key, options)
