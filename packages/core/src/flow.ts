import { flow as fpFlow } from 'fp-ts/lib/function.js'

/**
 * Joins a series of functions into one, which applies them from left to right. It is the `flow` of
 * fp-ts.
 *
 * @example
 * const shout = flow(mapE((text: string) => text.trim()), mapE((text) => text.toUpperCase()))
 * await toPromise(shout(oneE(' hey '))) // => 'HEY'
 * @category Composing
 */
export const flow: typeof fpFlow = fpFlow
