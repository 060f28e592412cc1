// Builds a program with Pikelet. Each node has a source of its own, which shows whether it is awake.
// Its value is the count of that source's events plus the values of its inputs.

import * as P from '@pikelet/core'
import { inputsOf } from './program.js'

const ignore = () => {}

/** A Behavior of `input`'s value, which runs `f` inside the function of an operator. */
function owner(op, f, input) {
  const through = (value) => (f(value), value)
  const beside = (other) => P.liftB((value) => value, input, other)
  const holding = (stream) => beside(P.startsWith(0, stream))
  const keys = () => P.mapB((value) => [value % 3, 3], input)
  const operators = {
    mapB: () => P.mapB(through, input),
    deriveB: () => P.deriveB((get) => through(get(input))),
    switchMapB: () => P.switchMapB((value) => P.constantB(through(value)), input),
    mapKeyedB: () => beside(P.mapKeyedB(Number, (_, key) => f(key), keys())),
    whenB: () =>
      beside(
        P.whenB(
          () => f(0),
          () => f(1),
          P.mapB((value) => value % 4 < 2, input),
        ),
      ),
    mapE: () => holding(P.mapE(through, P.changes(input))),
    scanB: () => beside(P.scanB(0, (_, value) => through(value), P.changes(input))),
  }
  const flatMap = () => holding(P[op]((value) => (f(value), P.zeroE()), P.changes(input)))
  return (operators[op] ?? flatMap)()
}

export function buildNodes(specs) {
  const forwards = specs.map(() => P.forwardB())
  const nodes = specs.map(() => ({ count: 0, notify: undefined, listens: 0, runs: new Set() }))
  const named = (id) => nodes[id].behavior ?? forwards[id][0]

  /** Notes that `fields` is in the set until the current scope closes. */
  function whileOpen(set, fields) {
    set.add(fields)
    P.onCleanup(() => set.delete(fields))
    return fields
  }

  function makeAll(things, value, readers) {
    for (const thing of things)
      if (thing.when !== (value % 2 ? 'even' : 'odd')) make(thing, value, readers)
  }

  function make({ kind, target: reference, things }, value, readers) {
    const target = reference % nodes.length
    const behavior = named(target)
    const nested = (now = value) => makeAll(things, now, readers)
    if (kind === 'scope') return P.scope(nested)
    if (kind === 'captureScope') return P.captureScope()(nested)
    const reader = whileOpen(readers, { target, kind })
    const show = (now) => (reader.shown = now)
    const kinds = {
      observer: () => P.onValue(show, behavior),
      streamObserver: () => P.onValue(ignore, P.changes(behavior)),
      state: () => P.startsWith(0, P.changes(behavior)),
      switch: () => P.switchMapB(() => behavior, P.constantB(0)),
      innerMapB: () => P.onValue(ignore, P.mapB(nested, behavior)),
      innerSwitch: () => P.switchMapB((now) => P.constantB(nested(now)), behavior),
      callback: () =>
        P.onValue((now) => {
          const isFirst = reader.shown === undefined
          show(now)
          if (isFirst) nested()
        }, behavior),
    }
    kinds[kind]()
  }

  specs.forEach((spec, id) => {
    const node = nodes[id]
    const source = P.fromSampleB(
      () => node.count,
      (notify) => {
        node.notify = notify
        node.listens++
        return () => (node.notify = undefined)
      },
    )
    const sum = (...values) => values.reduce((a, b) => a + b)
    const input = P.liftB(sum, source, ...inputsOf(spec, id).map(named))
    const f = (value) => makeAll(spec.things, value, whileOpen(node.runs, new Set()))
    ;[node.behavior, node.close] = P.scope(() => owner(spec.op, f, input))
    forwards[id][1](node.behavior)
  })
  return nodes
}
