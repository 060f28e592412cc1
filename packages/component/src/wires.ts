import { isObservable, type Observable } from '@pikelet/core'
import { describedAs, wrongArgument } from '@pikelet/core/extend'
import { isRecord } from './checks.js'
import type { OutputOf } from './children.js'
import type { Outputs } from './outputs.js'

declare const carries: unique symbol

/**
 * The declaration of an output that a view feeds back, made by `stream` or `behavior`.
 *
 * @category Types
 */
export interface Wire<out O extends Observable<unknown>> {
  readonly _tag: 'Wire'
  /** @hidden */
  readonly [carries]: O
}

/**
 * The wires of a component, by name.
 *
 * @category Types
 */
export type Wires = Readonly<Record<string, Wire<Observable<unknown>>>>

/**
 * The streams and Behaviors that the wires `W` carry: the type of `on`.
 *
 * @category Types
 */
export type Wired<W> = {
  readonly [Name in keyof W]: W[Name] extends Wire<infer O> ? O : never
} & {}

type Fault<On, Output, Name> = Name extends keyof On
  ? Name extends keyof Output
    ? Output[Name] extends On[Name]
      ? never
      : { wire: Name; expects: On[Name]; butTheViewSelects: Output[Name] }
    : { wire: Name; isNotConnected: true }
  : { output: Name; hasNoWire: true }

type Faults<On, Output> = Fault<On, Output, keyof On | keyof Output>

/**
 * Checks that the view `C` selects exactly the wires `W`. If it does not, this becomes a type that
 * no view matches, and the compiler's message says what is wrong.
 *
 * @category Types
 */
export type Connects<C, W> = [Faults<Wired<W>, OutputOf<C>>] extends [never]
  ? unknown
  : Faults<Wired<W>, OutputOf<C>>

const FORWARD = /* @__PURE__ */ Symbol('forward')

type Forward = () => [Observable<unknown>, (definition: never) => void]

export const wire = <W>(forward: Forward): W =>
  Object.freeze({ _tag: 'Wire', [FORWARD]: forward }) as W

const forwardOf = (operator: string, name: string, given: unknown): Forward => {
  const forward = (given as { readonly [FORWARD]?: Forward } | undefined)?.[FORWARD]
  if (forward) return forward
  throw wrongArgument(operator, `stream() or behavior() for the wire "${name}"`, given)
}

/** One instance of one wire, and the way to connect it to what a view has selected. */
const lay = (operator: string, name: string, forward: Forward) => {
  const [end, resolve] = forward()
  const connect = (selected: Outputs): void => {
    if (!Object.hasOwn(selected, name)) {
      throw new Error(
        `${operator} has the wire "${name}" unconnected: select it in the view with use`,
      )
    }
    const output = selected[name]
    if (!isObservable(output) || output._tag !== end._tag) {
      const kind = end._tag === 'Behavior' ? 'a Behavior' : 'an EventStream'
      throw wrongArgument(operator, `${kind} for the wire "${name}"`, output)
    }
    try {
      resolve(output as never)
    } catch (cause) {
      if ((cause as Error | undefined)?.name !== 'CycleError') throw cause
      throw new Error(
        `${operator} has the wire "${name}" depending on itself within one step: take the events ` +
          'of list and dynamic with gatherE, and feed others back through recE or loopB',
        { cause },
      )
    }
  }
  return { name, end: describedAs('wire', [name], end), connect }
}

/** One instance of a component's wires. */
export interface Wiring {
  readonly on: Outputs
  readonly connect: (selected: Outputs) => void
}

/** Checks `wires` now, and gives the way to lay them for each instance. */
export const prepareWires = (operator: string, wires: unknown): (() => Wiring) => {
  if (!isRecord(wires)) throw wrongArgument(operator, 'wires such as { click: stream() }', wires)
  const forwards = new Map(
    Object.entries(wires).map(([name, given]) => [name, forwardOf(operator, name, given)]),
  )
  return () => {
    const laid = Array.from(forwards, ([name, forward]) => lay(operator, name, forward))
    return {
      on: Object.freeze(Object.fromEntries(laid.map(({ name, end }) => [name, end]))),
      connect: (selected) => {
        for (const { connect } of laid) connect(selected)
        const stray = Object.keys(selected).find((name) => !forwards.has(name))
        if (stray === undefined) return
        throw new Error(`${operator} has no wire for the output "${stray}" that its view selects`)
      },
    }
  }
}
