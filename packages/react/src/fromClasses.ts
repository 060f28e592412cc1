import { wrongArgument } from '@pikelet/core/extend'
import type { ElementType } from 'react'
import { isRecord } from './equal.js'
import { lift, type Lifted } from './fromClass.js'

/**
 * `fromClass` for each component of an object.
 *
 * @example
 * const Badge = ({ count }: { count: number }) => <sup>{count}</sup>
 * const Live = fromClasses({ Badge })
 * const unread = <Live.Badge count={atomB(3)} />
 * @category Lifting
 */
export function fromClasses<Types extends Record<keyof Types, ElementType>>(
  types: Types,
): { readonly [K in keyof Types]: Lifted<Types[K]> } {
  if (!isRecord(types)) throw wrongArgument('fromClasses', 'an object of components', types)
  const entries = Object.entries<ElementType>(types)
  return Object.fromEntries(entries.map(([key, type]) => [key, lift('fromClasses', type)])) as never
}
