import { anything } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { Behavior } from '../define/types.js'
import { fromTemplate } from '../parts/template.js'

/**
 * Any value at all. As a bound, it makes the arrays in a template tuples, at any depth.
 *
 * @category Types
 */
export type Template =
  | (NonNullable<unknown> | null | undefined)
  | readonly []
  | readonly Template[]
  | { readonly [key: string]: Template }

/**
 * A template with each Behavior in it replaced by its value. Types cannot tell a plain object from
 * an instance of a class, so any object that holds no Behavior stands for itself.
 *
 * @category Types
 */
export type Filled<T> = unknown extends T
  ? T
  : T extends Behavior<infer A>
    ? A
    : HoldsBehavior<T, []> extends never
      ? T
      : { [K in keyof T]: Filled<T[K]> }

/** Not worth a search: a function, or an event target, whose type leads to the whole DOM. */
type Leaf = ((...args: never[]) => unknown) | { readonly addEventListener: unknown }

type HoldsBehavior<T, Depth extends unknown[]> = unknown extends T
  ? never
  : T extends Behavior<unknown>
    ? true
    : Depth['length'] extends 8
      ? never
      : T extends Leaf
        ? never
        : T extends readonly unknown[]
          ? { [K in keyof T]-?: HoldsBehavior<T[K], [...Depth, 0]> }[number]
          : T extends object
            ? { [K in keyof T]-?: HoldsBehavior<T[K], [...Depth, 0]> }[keyof T]
            : never

/**
 * Turns plain objects and arrays with Behaviors in them, at any depth, into one Behavior of the
 * same shape. Other objects are left as they are, and so are parts with no Behavior in them.
 *
 * @example
 * const [name, age] = [atomB('Ada'), atomB(36)]
 * valueNow(templateB({ name, facts: [age, 'fixed'] })) // => { name: 'Ada', facts: [36, 'fixed'] }
 * @category Combining
 */
export const templateB: <T extends Template>(template: T) => Behavior<Filled<T>> =
  /* @__PURE__ */ curry1('templateB', anything, (template) => fromTemplate('templateB', template))
