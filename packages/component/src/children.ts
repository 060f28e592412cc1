import { isBehavior, isEventStream, mapB, type Behavior } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import type { Child as Content } from '@pikelet/dom'
import {
  buildOf,
  showing,
  type AnyComponent,
  type Build,
  type Component,
  type Instance,
} from './description.js'
import { mergeOutputs, NO_OUTPUT, type Merged, type NoOutput } from './outputs.js'

export type Text = string | number | bigint | boolean | null | undefined

/**
 * A child with no selected outputs. A Behavior of such children can be shown directly. A Behavior
 * of any other children needs `dynamic`.
 *
 * @category Types
 */
export type SilentChild = Component | Text | readonly SilentChild[] | Behavior<SilentChild>

/**
 * What a component can show: components, text, and arrays or Behaviors of those at any depth.
 * `null`, `undefined` and booleans show nothing.
 *
 * @category Types
 */
export type Child = AnyComponent | Text | readonly Child[] | Behavior<SilentChild>

type EachOutput<C> = Child extends C
  ? never
  : SilentChild extends C
    ? never
    : C extends Component<unknown, infer Output>
      ? Output
      : C extends readonly (infer Member)[]
        ? EachOutput<Member>
        : never

/**
 * The outputs that `use` has selected in the child `C` and its descendants, as one record.
 *
 * @category Types
 */
export type OutputOf<C> = Merged<EachOutput<C>>

/**
 * The outputs of the child `C` that `use` can select from. Text, arrays and Behaviors have none.
 *
 * @category Types
 */
export type AvailableOf<C> = C extends AnyComponent & Iterable<unknown, infer Available>
  ? Available
  : NoOutput

export const sideBySide = (operator: string, instances: readonly Instance[]): Instance => ({
  content: instances.map((instance) => instance.content),
  available: NO_OUTPUT,
  selected: mergeOutputs(
    operator,
    instances.map((instance) => instance.selected),
  ),
})

const hintFor = (child: unknown): string | undefined => {
  if (isEventStream(child)) return 'use startsWith'
  if (typeof child === 'function') return 'call it'
  return (child as Node).nodeType ? 'make DOM nodes inside fromDom' : undefined
}

/** Checks `child` now, and gives the way to build it later. */
export const prepare = (operator: string, child: unknown): Build => {
  if (Object(child) !== child) return () => showing(child as Text)
  if (isBehavior(child)) return () => showing(mapB((now) => silentContent(operator, now), child))
  if (Array.isArray(child)) {
    const builds = Array.from(child, (member) => prepare(operator, member))
    return () =>
      sideBySide(
        operator,
        builds.map((build) => build()),
      )
  }
  const build = buildOf(child)
  if (build) return build
  const expected = 'a component, text, an array or a Behavior to show'
  throw wrongArgument(operator, expected, child, hintFor(child))
}

export const instantiate = (operator: string, child: unknown): Instance =>
  prepare(operator, child)()

/** Builds one value of a Behavior. Outputs that come and go have no place in a parent's record. */
export const silentContent = (operator: string, child: unknown): Content => {
  const { content, selected } = instantiate(operator, child)
  const [name] = Object.keys(selected)
  if (name === undefined) return content
  throw new TypeError(
    `${operator} would lose the output "${name}" of a child in a Behavior: show it with dynamic`,
  )
}
