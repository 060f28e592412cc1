/**
 * Whether a value is a plain object or an instance of a user's class. An array, a date, a map, an
 * element or an observable is not. Use it for options, where any object with the right fields will do.
 */
export const isOrdinaryObject = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]'
