export const isPrimitive = (value: unknown): boolean =>
  !value || (typeof value !== 'object' && typeof value !== 'function')
