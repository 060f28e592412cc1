import { pipe as fpPipe } from 'fp-ts/lib/function.js'

/**
 * Passes a value through functions, left to right. It is the `pipe` of fp-ts.
 *
 * @example
 * await toPromise(pipe(oneE(20), mapE((n) => n + 1), mapE((n) => n * 2))) // => 42
 * @category Composing
 */
export const pipe: typeof fpPipe = fpPipe
