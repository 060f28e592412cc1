import { type Behavior, isBehavior, isEventStream } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import {
  type ComponentPropsWithRef,
  type ComponentRef,
  createElement,
  type ElementType,
  forwardRef,
  type NamedExoticComponent,
  type ReactNode,
  type Ref,
  type RefObject,
  useMemo,
} from 'react'
import { isRecord } from './equal.js'
import { type LiftedProps, mapPlaces, type Props } from './props.js'
import { joinRefs } from './refs.js'
import { useValues } from './useValues.js'

/**
 * The tag or component `T`, taking Behaviors for props and children. `mount` is a second `ref`.
 *
 * @category Types
 */
export type Lifted<T extends ElementType> = NamedExoticComponent<
  LiftedProps<ComponentPropsWithRef<T>> & {
    mount?:
      | ((instance: ComponentRef<T> | null) => unknown)
      | RefObject<ComponentRef<T> | null>
      | undefined
  }
>

function nameOf(operator: string, type: unknown): string {
  if (typeof type === 'string' && type) return type
  if (typeof type === 'symbol') return type.description ?? 'Component'
  if (typeof type !== 'function' && !(isRecord(type) && '$$typeof' in type))
    throw wrongArgument(operator, 'a tag name or a component', type)
  const { displayName, name } = type as { displayName?: string; name?: string }
  return displayName || name || 'Component'
}

export function lift(operator: string, type: ElementType): unknown {
  const name = `B.${nameOf(operator, type)}`

  const lifted = forwardRef<unknown, Props>(({ mount, ...props }, ref) => {
    const behaviors: Array<Behavior<unknown>> = []
    mapPlaces(props, (value, place) => {
      if (isBehavior(value)) behaviors.push(value)
      // A component may have a use for a stream, but a tag has none.
      else if (isEventStream(value) && typeof type === 'string')
        throw wrongArgument(
          name,
          `a Behavior or a plain value for ${place}`,
          value,
          'use startsWith',
        )
      return value
    })
    const values = useValues(behaviors).values()
    const filled = mapPlaces(props, (value) => (isBehavior(value) ? values.next().value : value))

    const refs = useMemo(() => joinRefs(ref, mount as Ref<unknown>), [ref, mount])
    // An element that a Behavior holds has a fixed place, so it is spread: then it needs no key.
    const { children } = filled
    const spread = Array.isArray(props.children) && children !== props.children
    return createElement(
      type,
      refs ? { ...filled, ref: refs } : filled,
      ...(spread ? (children as ReactNode[]) : []),
    )
  })
  lifted.displayName = name
  return lifted
}

/**
 * Lifts a tag or a component, so that its props and children may be Behaviors. A change renders the
 * lifted element, and not the component that made it. Call it once, outside any render.
 *
 * @example
 * const Price = ({ cents }: { cents: number }) => <b>{(cents / 100).toFixed(2)}</b>
 * const LivePrice = fromClass(Price)
 * const price = <LivePrice cents={atomB(250)} />
 * @category Lifting
 */
export const fromClass = <T extends ElementType>(type: T): Lifted<T> =>
  lift('fromClass', type) as Lifted<T>
