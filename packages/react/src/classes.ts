import { type Behavior, isBehavior, liftB, type Varying } from '@pikelet/core'
import { describedAs, wrongArgument } from '@pikelet/core/extend'

/**
 * A class name, or the falsy value that an expression such as `isOpen && 'open'` gives.
 *
 * @category Types
 */
export type ClassName = string | false | 0 | null | undefined

function join(...names: unknown[]): string {
  const wrong = names.find((name) => name && typeof name !== 'string')
  if (wrong) throw wrongArgument('classes', 'strings, falsy values or Behaviors of them', wrong)
  return names.filter(Boolean).join(' ')
}

/**
 * The prop `className`, joined from the names that are not falsy. It is a Behavior if any name is.
 *
 * @example
 * const urgent = atomB(true)
 * const note = <B.p {...classes('note', ifB(urgent, 'urgent', null))} />
 * classes('note', false, 'wide') // => { className: 'note wide' }
 * @category Props
 */
export function classes(...names: ClassName[]): { className: string }
export function classes(...names: Array<Varying<ClassName>>): {
  className: string | Behavior<string>
}
export function classes(...names: Array<Varying<ClassName>>): { className: Varying<string> } {
  const fixed = join(...names.filter((name) => !isBehavior(name)))
  if (!names.some(isBehavior)) return { className: fixed }
  return { className: describedAs('classes', names, liftB(join)(...names)) }
}
