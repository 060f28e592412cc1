import { nodeOf } from '../define/record.js'
import type { Atom } from '../define/types.js'

/**
 * Tells whether a value is a Behavior that can be written.
 *
 * @example
 * isAtom(atomB(0)) // => true
 * isAtom(constantB(0)) // => false
 * @category Guards
 */
export const isAtom = (value: unknown): value is Atom<unknown> => !!nodeOf(value)?._writer?._latest
