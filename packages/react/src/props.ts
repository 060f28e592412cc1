// Where in an element's props Behaviors may be, in types and at run time.

import type { Behavior, Varying } from '@pikelet/core'
import type { ReactNode } from 'react'
import { isRecord } from './equal.js'

/**
 * A child of a lifted element: whatever React takes, a Behavior of that, or an array of either.
 *
 * @category Types
 */
export type LiftedNode = Varying<ReactNode> | readonly LiftedNode[]

type VaryingFields<T> = T extends object ? { [K in keyof T]: Varying<T[K]> } : T

/**
 * The props `P`, each of which may also be a Behavior, as may each child and each field of `style`.
 *
 * @category Types
 */
export type LiftedProps<P> = {
  [K in keyof P]: K extends 'key' | 'ref'
    ? P[K]
    : K extends 'style'
      ? VaryingFields<P[K]> | Behavior<P[K]>
      : K extends 'children'
        ? ReactNode extends P[K]
          ? P[K] | LiftedNode
          : Varying<P[K]>
        : Varying<P[K]>
}

export type Props = Record<string, unknown>
type Replace = (value: unknown, name: string) => unknown

/** An array or object in which nothing is replaced stays the same, so that `memo` still works. */
function mapFields(fields: Props, replace: Replace): Props {
  const entries = Object.entries(fields).map(([key, value]) => [key, replace(value, key)] as const)
  const same = entries.every(([key, value]) => Object.is(value, fields[key]))
  return same ? fields : Object.fromEntries(entries)
}

function mapChildren(children: unknown, replace: Replace): unknown {
  if (!Array.isArray(children)) return replace(children, 'children')
  const mapped = children.map((child) => mapChildren(child, replace))
  return mapped.every((child, at) => Object.is(child, children[at])) ? children : mapped
}

/** Puts each place where a Behavior may be through `replace`, always in the same order. */
export const mapPlaces = (props: Props, replace: Replace): Props =>
  mapFields(props, (value, name) => {
    if (name === 'children') return mapChildren(value, replace)
    return name === 'style' && isRecord(value) ? mapFields(value, replace) : replace(value, name)
  })
