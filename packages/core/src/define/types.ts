// These two keys exist in types alone. They carry `A`, and keep look-alikes from compiling.
declare const carries: unique symbol
declare const accepts: unique symbol

/**
 * A stream of things that happen: values, errors, and at most one end.
 *
 * @category Types
 */
export interface EventStream<out A> {
  readonly _tag: 'EventStream'
  /** @hidden */
  readonly [carries]: [A]
}

/**
 * A value that changes over time. It always has one, and it never ends.
 *
 * @category Types
 */
export interface Behavior<out A> {
  readonly _tag: 'Behavior'
  /** @hidden */
  readonly [carries]: [A]
}

/**
 * A stream or a Behavior.
 *
 * @category Types
 */
export type Observable<A> = EventStream<A> | Behavior<A>

/**
 * Something that can be sent or written an `A`, which is a receiver or an atom.
 *
 * @category Types
 */
export interface Accepts<in A> {
  /** @hidden */
  readonly [accepts]: (value: A) => void
}

/**
 * A stream that fires what is sent to it.
 *
 * @category Types
 */
export interface Receiver<in out A> extends EventStream<A>, Accepts<A> {}

/**
 * A Behavior that can be written.
 *
 * @category Types
 */
export interface Atom<in out A> extends Behavior<A>, Accepts<A> {}

/**
 * A plain value, or a Behavior of it.
 *
 * @category Types
 */
export type Varying<A> = A | Behavior<A>

/**
 * A Behavior or a plain value of any type. It excludes only streams, which have no current value.
 *
 * @category Types
 */
export type AnyVarying =
  | Behavior<unknown>
  | (string | number | boolean | bigint | symbol | null | undefined)
  | (object & { readonly [carries]?: never })

/**
 * The type of the values that an observable carries. For a type that is not an observable, it is
 * that type itself.
 *
 * @category Types
 */
export type ValueOf<O> = O extends Observable<infer A> ? A : O

/**
 * The type of the value that a `Varying` has at any one moment.
 *
 * @category Types
 */
export type Current<V> = V extends Behavior<infer A> ? A : V

/**
 * Any value at all. As the bound of a type parameter, it keeps `'up'` from being widened to
 * `string`.
 *
 * @category Types
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type AnyValue = string | number | boolean | bigint | {} | null | undefined
