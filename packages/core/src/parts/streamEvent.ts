/**
 * Something that a stream does, as data.
 *
 * @category Events as data
 */
export type StreamEvent<A> =
  | { readonly _tag: 'Next'; readonly value: A }
  | { readonly _tag: 'Error'; readonly error: unknown }
  | { readonly _tag: 'End' }
