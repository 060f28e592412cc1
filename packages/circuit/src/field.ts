import type { Behavior, EventStream, Observable, Sink } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'

/**
 * What a field's setup is given.
 *
 * @category Fields
 */
export interface Wiring<Self, A, Me> {
  /** The circuit's observables, wherever in it they are defined. */
  readonly self: Self
  /**
   * Sends values and errors into this field, in addition to those of the observable that setup
   * returns. If setup returns a Behavior, the field is derived from it, and error events go to the
   * handler of `setErrorHandler`.
   */
  readonly sink: Sink<A>
  /** This field's own observable. */
  readonly me: Me
  /** This field's dotted name. */
  readonly name: string
}

/** What a field has to do with the face. */
export type Role = 'hidden' | 'exposed' | 'method' | 'digest' | 'watch'

declare const types: unique symbol

/**
 * The description of one observable, `O`, in a circuit whose observables are `Self`. Its sink takes
 * values of type `A`. Each circuit that uses a field makes its own observable from it.
 *
 * @category Fields
 */
export interface Field<Self, A, O> {
  readonly _tag: 'Field'
  readonly [types]: { readonly self: (self: Self) => void; readonly sunk: A; readonly gives: O }
}

/** What a field is at run time. */
export interface Definition {
  readonly _tag: 'Field'
  readonly kind: 'stream' | 'property'
  readonly role: Role
  /** For a method, this is given the arguments of each call instead. */
  readonly setup: ((...args: unknown[]) => unknown) | undefined
}

/**
 * Makes a stream field. A Behavior from `setup` gives its value now, then its changes.
 *
 * @category Fields
 */
export type StreamField = <
  A,
  Self = unknown,
  R extends Observable<A> | void = Observable<A> | void,
>(
  setup: (wiring: Wiring<Self, A, EventStream<A>>) => R,
) => Field<Self, A, EventStream<R extends Observable<infer V> ? V : A>>

/**
 * The Behavior of a property whose setup returns `R`. Unless that is a Behavior, it starts as
 * `undefined`.
 *
 * @category Fields
 */
export type PropertyOf<R, A> = [R] extends [Behavior<infer V>]
  ? Behavior<V>
  : Behavior<(R extends Observable<infer V> ? V : A) | undefined>

/**
 * Makes a property field.
 *
 * @category Fields
 */
export type PropertyField = <
  A,
  Self = unknown,
  R extends Observable<A> | void = Observable<A> | void,
>(
  setup: (wiring: Wiring<Self, A, Behavior<A>>) => R,
) => Field<Self, A, PropertyOf<R, A>>

export const isField = (value: unknown): value is Definition =>
  (value as Definition | undefined)?._tag === 'Field'

/** The type of a field is for the compiler only, so each maker's signature supplies it. */
export function define(
  operator: string,
  kind: Definition['kind'],
  role: Role,
  setup: unknown,
): never {
  const isOptional = role === 'method' || role === 'watch'
  if (typeof setup !== 'function' && !(isOptional && setup === undefined)) {
    throw wrongArgument(operator, 'a function', setup)
  }
  return Object.freeze({ _tag: 'Field', kind, role, setup }) as never
}
