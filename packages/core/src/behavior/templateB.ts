import { anything } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { Behavior } from '../define/types.js'
import { fromTemplate } from '../parts/template.js'

/**
 * What `templateB` accepts, which is any value. It is spelled out so that TypeScript infers the
 * arrays in a template as tuples, at any depth.
 *
 * @category Types
 */
export type Template =
  | (NonNullable<unknown> | null | undefined)
  | readonly []
  | readonly Template[]
  | { readonly [key: string]: Template }

/**
 * The type of a template once each Behavior in it is replaced by its value. TypeScript cannot tell
 * a plain object from an instance of a class, so an object with no Behavior in it keeps its type.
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

/**
 * Types that are not searched for Behaviors: functions, and event targets, whose types lead to the
 * whole DOM.
 */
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
 * Turns an object or array with Behaviors in it into one Behavior of the same shape. It looks
 * inside plain objects and arrays, at any depth. Other objects are left as they are, and so are
 * parts that hold no Behavior.
 *
 * @example
 * const [name, age] = [atomB('Ada'), atomB(36)]
 * valueNow(templateB({ name, facts: [age, 'fixed'] })) // => { name: 'Ada', facts: [36, 'fixed'] }
 * @category Combining
 */
export const templateB: <T extends Template>(template: T) => Behavior<Filled<T>> =
  /* @__PURE__ */ curry1('templateB', anything, (template) => fromTemplate('templateB', template))
