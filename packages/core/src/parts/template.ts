import { isPlainObject } from '../../../internal/src/isPlainObject.js'
import { aBehavior } from '../define/checks.js'
import { read } from '../engine/behavior.js'
import type { Node } from '../engine/node.js'
import { isObservable } from '../inspect/isObservable.js'
import { constant, derived } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'

/** A part of a template that holds a Behavior somewhere inside it. */
interface Part {
  /** Gives the part's value, once the parts inside it have theirs. */
  readonly _fill: () => unknown
  _value?: unknown
}

type Container = Record<string, unknown>

const isContainer = (value: unknown): value is Container =>
  Array.isArray(value) || (isPlainObject(value) && !isObservable(value))

function partOf(container: Container, holes: ReadonlyArray<readonly [string, Part]>): Part {
  const filled = (): object => Object.fromEntries(holes.map(([key, part]) => [key, part._value]))
  if (Array.isArray(container)) {
    const items: unknown[] = container.slice()
    return { _fill: () => Object.assign(items.slice(), filled()) }
  }
  const fields = { ...container }
  return { _fill: () => ({ ...fields, ...filled() }) }
}

/**
 * A Behavior of `template` with each Behavior in it replaced by its value. A part that is shared is
 * visited once and filled once, and no depth of nesting overflows the stack.
 */
export function fromTemplate(operator: string, template: unknown): Node {
  const behaviors = new Set<Node>()
  /** Nested parts come before the parts that contain them. One with no Behavior is `undefined`. */
  const parts = new Map<unknown, Part | undefined>()
  const entered = new Set<unknown>()
  const toVisit = [template]

  while (toVisit.length) {
    const value = toVisit.at(-1)
    if (isContainer(value) && !entered.has(value)) {
      entered.add(value)
      for (const inner of Object.values(value).reverse()) {
        if (entered.has(inner) && !parts.has(inner))
          throw new TypeError(`${operator} got a template that contains itself`)
        toVisit.push(inner)
      }
      continue
    }
    toVisit.pop()
    if (parts.has(value)) continue
    if (isObservable(value)) {
      const node = aBehavior(value, operator)
      behaviors.add(node)
      parts.set(value, { _fill: () => read(node) })
    } else if (isContainer(value)) {
      const holes = Object.entries(value).flatMap(([key, inner]) => {
        const part = parts.get(inner)
        return part ? [[key, part] as const] : []
      })
      parts.set(value, holes.length ? partOf(value, holes) : undefined)
    }
  }

  const whole = parts.get(template)
  if (!whole) return constant(template)
  const inOrder = [...parts.values()].filter((part) => part !== undefined)
  return derived([...behaviors].map(watch), () => {
    for (const part of inOrder) part._value = part._fill()
    return whole._value
  })
}
