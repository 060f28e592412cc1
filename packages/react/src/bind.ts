import { type Accepts, type Atom, batch, type Behavior, isAtom, setB } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import { isRecord } from './equal.js'

/**
 * The atoms to bind. Each key names the property of the control that its atom follows.
 *
 * @category Types
 */
export interface Bindable {
  /** An array of strings for a multiple select. */
  readonly value?: Behavior<string | readonly string[]> & Accepts<never>
  readonly checked?: Behavior<boolean> & Accepts<never>
  readonly [property: string]: (Behavior<unknown> & Accepts<never>) | undefined
}

/**
 * The props that `bind` gives.
 *
 * @category Types
 */
export type Bound<Atoms> = Atoms & {
  readonly onChange: (event: { readonly target: object }) => void
}

function read(control: object, property: string): unknown {
  const { type, options } = control as HTMLSelectElement
  return property === 'value' && type === 'select-multiple'
    ? [...options].filter(({ selected }) => selected).map(({ value }) => value)
    : (control as Record<string, unknown>)[property]
}

/**
 * Props that tie a lifted control to atoms both ways: the atoms themselves, and an `onChange` that
 * copies each property from the event's target to its atom, all in one step.
 *
 * @example
 * const [name, agreed] = [atomB(''), atomB(false)]
 * const field = <B.input {...bind({ value: name })} />
 * const box = <B.input type="checkbox" {...bind({ checked: agreed })} />
 * @category Props
 */
export function bind<Atoms extends Bindable>(atoms: Atoms): Bound<Atoms> {
  if (!isRecord(atoms)) throw wrongArgument('bind', 'an object such as { value: atom }', atoms)
  const ties = Object.entries(atoms).map(([property, atom]): [string, Atom<unknown>] => {
    if (isAtom(atom)) return [property, atom]
    throw wrongArgument('bind', `an Atom, from atomB or viewB, for ${property}`, atom)
  })
  return {
    ...atoms,
    onChange: ({ target }) =>
      batch(() => ties.forEach(([property, atom]) => setB(read(target, property), atom))),
  }
}
