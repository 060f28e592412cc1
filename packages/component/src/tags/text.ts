import type { Varying } from '@pikelet/core'
import { TEXT } from '@pikelet/dom'
import type { Text } from '../children.js'
import { description, showing, type Component } from '../description.js'
import type { NoOutput } from '../outputs.js'

/**
 * One text node that shows its arguments in a row. Text can be a child without it. Use it where a
 * component is required, such as after `yield*`.
 *
 * @example
 * runComponent(document.body, text(constantB(2), ' left'))
 * document.body.textContent // => '2 left'
 * @category HTML tags
 */
export const text = (...pieces: readonly Varying<Text>[]): Component<NoOutput> =>
  description(() => showing(TEXT(...pieces)))
