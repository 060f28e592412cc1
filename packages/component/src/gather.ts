import { isBehavior } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import type { NameIn, Outputs, Under } from './outputs.js'

/** The output of one row of a `list`, or of the child of a `dynamic`. */
export type Each<Shown> = Shown extends readonly (infer Row)[] ? Row : Shown

/** The names under which the union `O` has a `Kind`. */
export type NameOf<Kind, O> = {
  [Name in NameIn<O>]: Under<O, Name> extends Kind ? Name : never
}[NameIn<O>]

export const checkArguments = (operator: string, name: unknown, source: unknown): void => {
  if (typeof name !== 'string') throw wrongArgument(operator, 'the name of an output', name)
  if (isBehavior(source)) return
  throw wrongArgument(operator, 'the Behavior that list or dynamic offers', source)
}

export const outputsWith = (name: string, shown: Outputs | readonly Outputs[]): Outputs[] =>
  [shown].flat().filter((outputs) => Object.hasOwn(Object(outputs), name))
