import type { ElementType, JSX } from 'react'
import { combine, type Combine } from './combine.js'
import { fromClass, type Lifted } from './fromClass.js'

/**
 * Every HTML and SVG tag, as a React component whose props and children may be Behaviors.
 *
 * @category Types
 */
export type LiftedTags = { readonly [Tag in keyof JSX.IntrinsicElements]: Lifted<Tag> }

/** A tag is lifted when it is first asked for, and kept: React knows a component by its identity. */
function withTags(target: typeof combine): unknown {
  const tags = target as unknown as Record<PropertyKey, unknown>
  return new Proxy(tags, {
    get: (_, key) =>
      typeof key === 'string' && /^[a-z]/.test(key)
        ? (tags[key] ??= fromClass(key as ElementType))
        : tags[key],
  })
}

/**
 * Lifted tags, and a way to combine Behaviors for them.
 *
 * `<B.div>` is a `<div>` whose props and children may be Behaviors: see `fromClass`.
 *
 * `B(f, ...templates)`, `B(f)(...templates)` and `B(...templates, f)` call `f` with the current
 * values of the templates. A template is a value that may contain Behaviors, as for `templateB`.
 * The result is a Behavior that computes only when it is read or observed, and skips a result that
 * is structurally equal to the last.
 *
 * @example
 * const [first, last] = [atomB('Ada'), atomB('Lovelace')]
 * const name = B({ first, last }, (person) => `${person.first} ${person.last}`)
 * const heading = <B.h1 title={name}>Hello, {first}</B.h1>
 * valueNow(name) // => 'Ada Lovelace'
 * @category Lifting
 */
export const B = /* @__PURE__ */ withTags(combine) as Combine & LiftedTags
