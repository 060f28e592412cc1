import { prepare, type Child, type OutputOf } from './children.js'
import { description, type Component } from './description.js'
import { NO_OUTPUT } from './outputs.js'

/**
 * Wraps a child so that its selected outputs are only offered, and no longer passed to the parent.
 * A reusable piece can then name its outputs, and each parent selects and renames those that it
 * wants.
 *
 * @example
 * const nameField = view(label('Name', pipe(input({ value: 'Ada' }), use({ text: 'value' }))))
 * const [{ first }] = runComponent(document.body, [
 *   pipe(nameField, use({ first: 'text' })),
 *   pipe(nameField, use({ last: 'text' })),
 * ])
 * valueNow(first) // => 'Ada'
 * @category Outputs
 */
export const view = <C extends Child>(source: C): Component<OutputOf<C>> => {
  const build = prepare('view', source)
  return description(() => {
    const { content, selected } = build()
    return { content, available: selected, selected: NO_OUTPUT }
  })
}
