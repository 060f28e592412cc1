/**
 * Whether a value was written as `{ … }`, in this frame or another, or has no prototype. Use it
 * where an instance of a class must be left whole. An observable passes this test too.
 */
export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  value !== null &&
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
