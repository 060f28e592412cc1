import type { pipe as fpPipe } from 'fp-ts/lib/function.js'

/**
 * Passes a value through functions, left to right. It has the type of fp-ts's `pipe`, and does the same.
 *
 * @example
 * await toPromise(pipe(oneE(20), mapE((n) => n + 1), mapE((n) => n * 2))) // => 42
 * @category Composing
 */
export const pipe: typeof fpPipe = (
  value: unknown,
  ...functions: Array<(a: never) => unknown>
): never => functions.reduce((result, f) => f(result as never), value) as never
