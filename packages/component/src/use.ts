import { curried, wrongArgument } from '@pikelet/core/extend'
import { isRecord } from './checks.js'
import { revised, type AnyComponent, type Component } from './description.js'
import { mergeOutputs, type Merged, type Outputs } from './outputs.js'

type Names<Name> = Readonly<Record<string, Name>>

type Picked<Available, S> = { [Name in keyof S]: Available[S[Name] & keyof Available] }

type Select = (available: unknown) => Outputs

const byNames = (names: Outputs): Select => {
  const pairs = Object.entries(names).map(([name, from]): [string, string] => {
    if (typeof from === 'string') return [name, from]
    throw wrongArgument('use', `the name of an output for "${name}"`, from)
  })
  return (available) => {
    const offered: Outputs = Object(available)
    return Object.fromEntries(
      pairs.map(([name, from]) => {
        if (from in offered) return [name, offered[from]]
        const choice = (isRecord(offered) && Object.keys(offered).join(', ')) || 'none by name'
        throw new RangeError(`use found no output named "${from}": the component offers ${choice}`)
      }),
    )
  }
}

const byFunction =
  (select: (available: unknown) => unknown): Select =>
  (available) => {
    const selected = select(available)
    if (isRecord(selected)) return { ...selected }
    throw wrongArgument('use', 'its function to return a record of outputs', selected)
  }

const selectorOf = (selection: unknown): Select => {
  if (typeof selection === 'function') return byFunction(selection as Select)
  if (isRecord(selection)) return byNames(selection)
  throw wrongArgument('use', "a function, or names such as { email: 'value' }", selection)
}

/**
 * Selects some of the outputs that a component offers, and passes them to the parent under names of
 * your choice. Give a record such as `{ email: 'value' }`, from each new name to an offered one, or
 * a function that returns a record of outputs. They are added to any that are already selected.
 * Streams with the same name are merged.
 *
 * @example
 * const field = pipe(input({ value: 'me@example.com' }), use({ email: 'value' }))
 * const plus = pipe(button('+'), use((o) => ({ delta: constantE(1, o.click) })))
 * const [{ email }] = runComponent(document.body, div(field, plus))
 * valueNow(email) // => 'me@example.com'
 * @category Outputs
 */
export const use: {
  <A, O, S extends Outputs>(
    select: (available: A) => S,
  ): (source: Component<A, O>) => Component<A, Merged<O | S>>
  <A, O, const S extends Names<keyof A>>(
    names: S,
  ): (source: Component<A, O>) => Component<A, Merged<O | Picked<A, S>>>
  <const S extends Names<string>>(
    names: S,
  ): <A extends Readonly<Record<S[keyof S], unknown>>, O>(
    source: Component<A, O>,
  ) => Component<A, Merged<O | Picked<A, S>>>
  <A, O, S extends Outputs>(
    select: (available: A) => S,
    source: Component<A, O>,
  ): Component<A, Merged<O | S>>
  <A, O, const S extends Names<keyof A>>(
    names: S,
    source: Component<A, O>,
  ): Component<A, Merged<O | Picked<A, S>>>
} = /* @__PURE__ */ curried(2, (selection: unknown, source: unknown): AnyComponent => {
  const select = selectorOf(selection)
  return revised('use', source, ({ available, selected }) => ({
    selected: mergeOutputs('use', [selected, select(available)]),
  }))
})
