import { batch, onCleanup, scope, type Stop } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import { resolveAll } from './cycle.js'
import { attach } from './face/attach.js'
import type { Face } from './face/face.js'
import { plainFace } from './face/plain.js'
import { isScope, scopeFace } from './face/scope.js'
import type { Definition } from './field.js'
import { keepAwake } from './keepAwake.js'
import { flatten } from './names.js'
import { isHolder, writePath } from './path.js'
import { selfFor } from './self.js'
import type { Fields, ObservablesOf } from './shape.js'
import { sourceOf, wireFor } from './wire.js'

/**
 * The settings of {@link circuit}.
 *
 * @category Circuits
 */
export interface CircuitOptions {
  /** Goes before each field's name in the log. The default is the face's own `toString`, if any. */
  readonly name?: string
  /**
   * Logs each event of each field: its label, then its value, `'<error>'` and the error, or
   * `'<end>'`. With `true`, the log is `console.debug`.
   */
  readonly log?: boolean | ((label: string, ...event: unknown[]) => void)
}

type Log = (field: string, ...event: unknown[]) => void

function logFor(face: object, options: CircuitOptions): Log | undefined {
  if (typeof options !== 'object' || !options) {
    throw wrongArgument('circuit', 'options such as { name, log }', options)
  }
  const { name = Object.hasOwn(face, 'toString') ? String(face) : 'circuit', log = false } = options
  if (typeof name !== 'string') throw wrongArgument('circuit', 'name to be a string', name)
  if (log === false) return undefined
  if (log === true) return (field, ...event) => console.debug('%s', `${name}.${field}`, ...event)
  if (typeof log === 'function') return (field, ...event) => log(`${name}.${field}`, ...event)
  throw wrongArgument('circuit', 'log to be a boolean or a function', log)
}

function build(face: Face, definitions: Map<string, Definition>, log: Log | undefined): object {
  const wires = [...definitions].map(([name, definition]) => wireFor(name, definition))
  const observables = {}
  for (const { name, me, sink } of wires) {
    writePath(observables, name, me)
    onCleanup(sink.end)
  }
  resolveAll(
    new Map(wires.map((wire) => [wire, sourceOf(wire, selfFor(wire.name, observables), face)])),
  )
  for (const wire of wires) {
    keepAwake(wire.me, log && ((...event) => log(wire.name, ...event)))
    attach(face, wire)
  }
  return observables
}

/**
 * Makes a stream or a Behavior for each field, keeps them all running, and connects them to `face`.
 * The face is the object that other code sees: a plain object, or an AngularJS-style scope with
 * `$watch`, `$evalAsync` and `$on`. Group fields in nested objects or with dotted names. Fields can
 * refer to each other through `self`, in any order. If you give a list of records, they are merged.
 *
 * To give `self` a type, pass the type of the observables as `Self`. The circuit runs until its
 * `Stop` is called, the scope it was made in closes, or its face is destroyed.
 *
 * @example
 * const face = { price: 4, total: 0 }
 * circuit<{ price: Behavior<number>; total: Behavior<number> }>(face, {
 *   total: digest(({ self }) => mapB((price) => price * 3, self.price)),
 *   price: watch(),
 * })
 * face.price = 5
 * face.total // => 15
 * @category Circuits
 */
export function circuit<Self = unknown, const F extends Fields<Self> = Fields<Self>>(
  face: object,
  fields: F,
  options: CircuitOptions = {},
): [observables: unknown extends Self ? ObservablesOf<F> : Self, stop: Stop] {
  if (!isHolder(face)) throw wrongArgument('circuit', 'an object or a scope as its face', face)
  const definitions = flatten(fields)
  const log = logFor(face, options)
  const adapted = isScope(face) ? scopeFace(face, definitions.keys()) : plainFace(face)
  const [observables, stop]: [object, Stop] = scope(() => {
    onCleanup(adapted.onDestroy(() => stop()))
    // What a setup puts in its sink waits for the end of the batch, when every field can hear it.
    return batch(() => build(adapted, definitions, log))
  })
  return [observables as never, stop]
}
