import type { pipe as fpPipe } from 'fp-ts/lib/function.js'

/**
 * Passes a value through a series of functions, from left to right. It has the same type and
 * meaning as the `pipe` of fp-ts.
 *
 * @example
 * await toPromise(pipe(oneE(20), mapE((n) => n + 1), mapE((n) => n * 2))) // => 42
 * @category Composing
 */
export const pipe: typeof fpPipe = (
  value: unknown,
  ...functions: Array<(a: never) => unknown>
): never => functions.reduce((result, f) => f(result as never), value) as never
