/**
 * A function of two arguments that also takes them one at a time.
 *
 * @category Extending
 */
export interface Curried2<A, B, R> {
  (a: A): (b: B) => R
  (a: A, b: B): R
}

/**
 * A function of three arguments that also takes them in any groups.
 *
 * @category Extending
 */
export interface Curried3<A, B, C, R> {
  (a: A): Curried2<B, C, R>
  (a: A, b: B): (c: C) => R
  (a: A, b: B, c: C): R
}

/**
 * Curries `f` in the same way as the built-in operators. The call that supplies the last argument
 * ignores any extra ones. For a generic operator, write its overloads as the type of the constant.
 *
 * @example
 * const scaleE = curried(2, (factor: number, source: EventStream<number>) =>
 *   mapE((n) => n * factor, source),
 * )
 * await toPromise(pipe(oneE(2), scaleE(10))) // => 20
 * @category Extending
 */
export function curried<A, B, R, Signature = Curried2<A, B, R>>(
  arity: 2,
  f: (a: A, b: B) => R,
): Signature
export function curried<A, B, C, R, Signature = Curried3<A, B, C, R>>(
  arity: 3,
  f: (a: A, b: B, c: C) => R,
): Signature
export function curried(arity: number, f: (...args: never[]) => unknown): unknown {
  const taking =
    (given: unknown[]) =>
    (...more: unknown[]): unknown => {
      const takesAll = !given.length || more.length === 2
      const args = [...given, more[0], ...(takesAll ? more.slice(1) : [])]
      return args.length < arity ? taking(args) : f(...(args.slice(0, arity) as never[]))
    }
  return taking([])
}
