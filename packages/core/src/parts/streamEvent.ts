/**
 * A value, an error or the end of a stream, written as a plain object.
 *
 * @category Events as data
 */
export type StreamEvent<A> =
  | { readonly _tag: 'Next'; readonly value: A }
  | { readonly _tag: 'Error'; readonly error: unknown }
  | { readonly _tag: 'End' }
