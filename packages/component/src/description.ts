import { wrongArgument } from '@pikelet/core/extend'
import type { Child as Content } from '@pikelet/dom'
import { NO_OUTPUT, type NoOutput, type Outputs } from './outputs.js'

// These two keys exist in types alone.
declare const offers: unique symbol
declare const selects: unique symbol

/**
 * A component with any outputs. Use it to constrain a type parameter.
 *
 * @category Types
 */
export interface AnyComponent {
  readonly _tag: 'Component'
  /** @hidden */
  readonly [offers]: unknown
}

/**
 * An immutable description of a piece of the page, its state and its outputs. Each place that shows
 * it gets an instance of its own.
 *
 * `Available` is what it offers to `use`, `chainC` and `yield*`. `Output` is what has been selected
 * from it and from its children, and goes on to its parent.
 *
 * @category Types
 */
// `Output` is invariant, or the compiler would drop outputs when it finds the type of an array.
export interface Component<out Available = unknown, in out Output = NoOutput> extends AnyComponent {
  /** @hidden */
  readonly [offers]: Available
  /** @hidden */
  readonly [selects]: (output: Output) => Output
  /** Lets `go` take it with `yield*`. */
  [Symbol.iterator](): Iterator<Component<unknown, Output>, Available, unknown>
}

/** The result of building a component once. */
export interface Instance {
  readonly content: Content
  readonly available: unknown
  readonly selected: Outputs
}

/** Makes an instance, whose state and listeners belong to the current scope. */
export type Build = () => Instance

const BUILD = /* @__PURE__ */ Symbol('build')

function* yieldSelf(this: AnyComponent): Generator<AnyComponent, unknown, unknown> {
  return yield this
}

/** Wraps `build` as a component. The caller's signature gives it its type. */
export const description = <C = AnyComponent>(build: Build): C =>
  Object.freeze({ _tag: 'Component', [BUILD]: build, [Symbol.iterator]: yieldSelf }) as C

/** An instance with no outputs. */
export const showing = (content: Content): Instance => ({
  content,
  available: NO_OUTPUT,
  selected: NO_OUTPUT,
})

export const buildOf = (value: unknown): Build | undefined =>
  (value as { readonly [BUILD]?: Build } | undefined)?.[BUILD]

/** The component whose instances are those of `source`, with the parts that `revise` gives. */
export const revised = <C = AnyComponent>(
  operator: string,
  source: unknown,
  revise: (instance: Instance) => Partial<Instance>,
): C => {
  const build = buildOf(source)
  if (!build) throw wrongArgument(operator, 'a component', source)
  return description(() => {
    const instance = build()
    return { ...instance, ...revise(instance) }
  })
}
