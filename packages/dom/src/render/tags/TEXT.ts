import { isBehavior, type Varying } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import { Binding, type Setter } from '../binding.js'
import { textOf } from '../children.js'
import { setBindings } from '../keepAwake.js'
import { isPrimitive } from '../primitive.js'
import { createText } from '../slot.js'

/**
 * One text node that shows its arguments in a row. Children need no `TEXT` around them: it is for
 * when you want the node itself.
 *
 * @example
 * const count = atomB(2)
 * const node = TEXT(count, ' left')
 * setB(1, count)
 * node.data // => '1 left'
 * @category Elements
 */
export const TEXT = (
  ...pieces: readonly Varying<string | number | bigint | boolean | null | undefined>[]
): Text => {
  const node = createText()
  const texts: string[] = []
  const setterAt =
    (index: number): Setter =>
    (value) => {
      if (!isPrimitive(value)) throw wrongArgument('TEXT', 'text or a Behavior of text', value)
      texts[index] = textOf(value)
      node.data = texts.join('')
    }
  const bindings = pieces.flatMap((piece, index) =>
    isBehavior(piece)
      ? new Binding(node, piece, setterAt(index))._start()
      : (setterAt(index)(piece), []),
  )
  if (bindings.length) setBindings(node, bindings)
  return node
}
