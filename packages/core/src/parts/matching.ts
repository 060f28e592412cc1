import { isPlainObject } from '../../../internal/src/isPlainObject.js'
import { type Check, kindOf, wrongArgument, wrongParameter } from '../define/checks.js'
import type { Behavior } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { isObservable } from '../inspect/isObservable.js'
import { type Branch, branching } from './branching.js'

/** The members of the union `A` whose field `K` can be `Tag`. */
type Member<A, K extends PropertyKey, Tag> = A extends { readonly [P in K]: infer Own }
  ? [Extract<Tag, Own>] extends [never]
    ? never
    : A
  : never

type TagOf<A, K extends PropertyKey> = A extends { readonly [P in K]: infer Tag } ? Tag : never

/** A value as the key of a case: `true` is `'true'`. */
type KeyOf<Tag> = Tag extends PropertyKey ? Tag : `${Tag & (boolean | null | undefined)}`

type EveryCase<A, K extends PropertyKey> = {
  readonly [Tag in TagOf<A, K> as KeyOf<Tag>]: (member: Behavior<Member<A, K, Tag>>) => unknown
}

/**
 * The cases of `matchB` or `matchOnB`, with a function for each member of the union `A`. Each is
 * named by the value of that member's field `K`. Some may be left out if there is one named `_`,
 * which takes the rest.
 *
 * @category Types
 */
export type Cases<A, K extends PropertyKey = '_tag'> =
  | (EveryCase<A, K> & { readonly _?: (rest: Behavior<A>) => unknown })
  | (Partial<EveryCase<A, K>> & { readonly _: (rest: Behavior<A>) => unknown })

/**
 * Refuses a key of `C` that names no member. Otherwise `_` would silently take a misspelled case.
 */
export type OnlyCases<C, A, K extends PropertyKey> = {
  readonly [Tag in Exclude<keyof C, keyof EveryCase<A, K> | '_'>]: never
}

/**
 * The union of the types that the functions in `C` return.
 *
 * @category Types
 */
export type Matched<C> = {
  [Tag in keyof C]-?: C[Tag] extends ((member: never) => infer R) | undefined ? R : never
}[keyof C]

export const someCaseFunctions: Check<Map<PropertyKey, Branch>> = (argument, operator) => {
  if (!isPlainObject(argument) || isObservable(argument))
    throw wrongParameter(operator, 'an object with a function for each case', argument)
  const cases = argument as Record<PropertyKey, unknown>
  const branches = new Map<PropertyKey, Branch>()
  for (const tag of Reflect.ownKeys(cases)) {
    const build = cases[tag]
    if (typeof build === 'function') branches.set(tag, { _build: (member) => build(member) })
    else if (build !== undefined)
      throw wrongArgument(operator, `a function for the case ${String(tag)}`, build)
  }
  return branches
}

export function matching(
  operator: string,
  key: PropertyKey,
  branches: Map<PropertyKey, Branch>,
  source: Node,
): Node {
  return branching((value) => {
    if (Object(value) !== value)
      throw wrongArgument(operator, `an object with the field ${String(key)}`, value)
    const tag = (value as Record<PropertyKey, unknown>)[key]
    const branch = branches.get(typeof tag === 'symbol' ? tag : String(tag)) ?? branches.get('_')
    if (branch) return branch
    throw new RangeError(`${operator} has no case for ${kindOf(tag)}, and no _ for the rest`)
  }, source)
}
