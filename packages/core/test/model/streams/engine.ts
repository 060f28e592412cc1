// Runs a random program on Pikelet, and notes everything that can be seen from outside.

import * as P from '@pikelet/core'
import { virtualClock } from '@pikelet/testing'
import { ATOMS, build, compute, pick, REACTIONS, STREAM_SOURCES } from './program.js'

export function runOnEngine(program, { observeAll = false } = {}) {
  const clock = virtualClock()
  let seen = { heard: {}, calls: [], unhandled: [], read: undefined }
  let sink
  let openScopes = 0

  const restoreClock = P.setClock(clock)
  const restoreHandler = P.setErrorHandler((error) => seen.unhandled.push(error))

  function make(spec, label, names) {
    const [a, b, c] = [spec.a, spec.b, spec.c].map((each) => pick(names.streams, each))
    const [x, y, z] = [spec.a, spec.b, spec.c].map((each) => pick(names.behaviors, each))
    const f = (...args) => {
      seen.calls.push(`${label}(${args})`)
      return compute(spec, label, ...args)
    }
    const inner = (value) => {
      const choice = f(value) % 2
      const { specs, result, gives } = spec.inners[choice]
      const isSwitch = spec.op === 'switchMapB'
      if (gives === 'value' && !isSwitch) return value
      openScopes++
      P.onCleanup(() => openScopes--)
      const { streams, behaviors } = build(specs, names, `${label}/${choice}.`, make)
      return pick(isSwitch || gives === 'behavior' ? behaviors : streams, result)
    }
    const formula = (get) => {
      const first = get(x)
      let second = spec.k
      try {
        second = get(first % 2 ? y : z)
      } catch (error) {
        if (spec.k % 2) throw error
      }
      return f(first, second)
    }
    const operators = {
      fromArrayE: () => P.fromArrayE([spec.k, spec.k + 1].slice(0, spec.a % 3)),
      mapE: () => P.mapE(f, a),
      filterE: () => P.filterE((value) => f(value) % 2, a),
      collectE: () => P.collectE(0, f, a),
      takeE: () => P.takeE(1 + (spec.k % 3), a),
      mergeE: () => P.mergeE(a, b, c),
      zipE: () => P.zipWithE(f, a, b),
      snapshotWithE: () => P.snapshotWithE(f, y, a),
      takeUntilE: () => P.takeUntilE(b, a),
      changes: () => P.changes(x),
      mapErrorE: () => P.mapErrorE(() => spec.k, a),
      delayE: () => P.delayE(1 + spec.k, a),
      mapB: () => P.mapB(f, x),
      liftB: () => P.liftB(f, x, y),
      ifB: () => P.ifB(x, y, z),
      scanB: () => P.scanB(spec.k, f, a),
      startsWith: () => P.startsWith(spec.k, a),
      switchMapB: () => P.switchMapB(inner, x),
      deriveB: () => P.deriveB(formula),
      catchB: () => P.catchB(() => spec.k, x),
    }
    return operators[spec.op]?.() ?? P[spec.op](inner, a)
  }

  const bind = (given) => {
    sink = given
    return () => (sink = undefined)
  }
  const sources = {
    streams: STREAM_SOURCES.map((kind) =>
      kind === 'binder' ? P.fromBinderE(bind) : P.receiverE(),
    ),
    behaviors: Array.from({ length: ATOMS }, () => P.atomB(0)),
  }
  const [outer, stopProgram] = P.scope(() => build(program.specs, sources, '', make))
  const [names, closeScope] = P.scope(() => build(program.scoped, outer, 's', make))
  const stops = []
  const extras = observeAll ? names.behaviors.map(P.onError(() => {})) : []
  let reacting = false

  function observe({ kind, what, handlesErrors, reaction }) {
    const id = stops.length
    const hear = (text) => (seen.heard[id] ??= []).push(text)
    let reactions = reaction && !reacting ? REACTIONS : 0
    reacting ||= !!reaction
    const observer = {
      next(value) {
        hear(value)
        if (reactions-- > 0) act({ ...reaction, value: (reaction.value + value) % 7 })
      },
      error: handlesErrors || kind === 'behaviors' ? hear : undefined,
      end: () => hear('end'),
    }
    stops.push(P.subscribe(observer, pick(names[kind], what)))
  }

  function act(action) {
    const receiver = sources.streams[action.to]
    const direct = P.isReceiver(receiver)
    const error = `E:sent(${action.value})`
    const actions = {
      send: () => (direct ? P.sendEvent(action.value, receiver) : sink?.next(action.value)),
      error: () => (direct ? P.sendError(error, receiver) : sink?.error(error)),
      end: () => (direct ? P.sendEnd(receiver) : sink?.end()),
      set: () => P.setB(action.value, sources.behaviors[action.to]),
      batch: () => P.batch(() => action.writes.forEach(act)),
      observe: () => observe(action),
      stop: () => stops[action.which % stops.length]?.(),
      advance: () => clock.advance(action.ms),
      close: closeScope,
      read() {
        try {
          seen.read = P.valueNow(pick(names.behaviors, action.what))
        } catch (thrown) {
          seen.read = thrown
        }
      },
    }
    actions[action.does]()
  }

  const connections = () => ({ bound: !!sink, openScopes, timers: clock.pendingTimers() })
  const trace = program.script.map((action) => {
    seen = { heard: {}, calls: [], unhandled: [], read: undefined }
    act(action)
    return { ...seen, ...connections() }
  })

  seen = { heard: {}, calls: [], unhandled: [], read: undefined }
  for (const stop of [...stops, ...extras, closeScope, stopProgram, restoreHandler, restoreClock])
    stop()
  return { trace, left: connections() }
}
