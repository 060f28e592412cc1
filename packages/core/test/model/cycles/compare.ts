// Runs a script on the engine and on the model side by side, and compares them after each action.

import assert from 'node:assert'
import * as P from '@pikelet/core'
import { virtualClock } from '@pikelet/testing'
import { buildSheet, labelOf, outcomeOf } from './engine.js'
import { CYCLE, evaluateAll, isFold, isValue, step, UNSPECIFIED, upstreamOf } from './model.js'
import { cellsOf, SAMPLED } from './program.js'

const agrees = (actual, expected) => expected === UNSPECIFIED || actual === expected

/** What lies behind the link that was refused may be asleep. */
const hasCycle = (sheet, ids) => [...ids].some((id) => sheet[id].outcome === CYCLE)

function check(holds, what, ...details) {
  if (!holds) assert.fail(`${what}: ${JSON.stringify(details)}`)
}

/** An observer of a Behavior hears each change once. It may hear a failure again if its cause moves. */
function checkHeard(heard, was, is) {
  const [first, ...more] = heard
  const mayBeQuiet = was === is || (was !== undefined && is === UNSPECIFIED)
  const isChange = first !== was || !isValue(first)
  const isRight = heard.length ? agrees(first, is) && isChange && !more.length : mayBeQuiet
  check(isRight, 'An observer heard', heard, { was, is })
}

/** Adds what it saw to `totals`, so that the caller can tell that the programs were not trivial. */
export function compare(program, totals) {
  const cells = cellsOf(program)
  const held = cells.map(() => 0)
  const clock = virtualClock()
  const reports = []
  const undo = [P.setClock(clock), P.setErrorHandler((error) => reports.push(labelOf(error)))]
  const engine = buildSheet(cells)
  const observers = []
  let isClosed = false
  let after = evaluateAll(cells, held)
  let before = after

  const pick = (reference) => cells.length - 1 - (reference % cells.length)
  const running = () => observers.filter((observer) => !observer.isStopped)
  const read = (id) => outcomeOf(() => P.valueNow(engine.behaviors[id]))
  const isState = (cell) =>
    isFold(cell) || (cell.op === 'switchMapB' && !(cell.isScoped && isClosed))
  const roots = () => [
    ...cells.filter(isState).map(({ id }) => id),
    ...running().flatMap(({ x, y }) => [x, y].filter((id) => id !== undefined)),
  ]

  function observe(fields, observable) {
    const heard = []
    const callbacks = { next: (n) => heard.push(n), error: (error) => heard.push(labelOf(error)) }
    observers.push({ ...fields, heard, stop: P.subscribe(callbacks, observable) })
  }

  /** The snapshot shows whether the first value had a step of its own, ahead of a write. */
  function observeWithFirst({ does, what, y: reference }) {
    const [x, y] = [does === 'valuesE' ? pick(what) : undefined, pick(reference)]
    const stream = x === undefined ? P.prependE(0, engine.receiver) : P.valuesE(engine.behaviors[x])
    const first = x === undefined ? 0 : after[x].outcome
    const pair = (value, other) => 10 * value + other
    observe({ x, y, first }, P.snapshotWithE(pair, engine.behaviors[y], stream))
  }

  function write({ writes, peek }) {
    const sent = writes.filter(({ does }) => does === 'send').map(({ value }) => value)
    for (const { does, to, value } of writes) if (does === 'set') held[to] = value
    after = step(cells, held, before, sent)
    if (writes.length === 1) return engine.write(writes[0])
    P.batch(() => {
      writes.forEach(engine.write)
      if (peek === null) return
      const value = read(pick(peek))
      check(agrees(value, before[pick(peek)].outcome), 'Read in a batch', value)
      engine.runs.length = 0
    })
  }

  function act(action, writes) {
    if (writes.length) return write({ ...action, writes })
    const id = pick(action.what)
    switch (action.does) {
      case 'observe':
        return observe({ x: id }, engine.behaviors[id])
      case 'stop': {
        const observer = observers[action.which % observers.length]
        if (observer) observer.isStopped = true
        return observer?.stop()
      }
      case 'read': {
        const value = read(id)
        return check(agrees(value, after[id].outcome), 'Read', value, after[id].outcome)
      }
      case 'close':
        isClosed = true
        return engine.close()
      case 'microtask':
        return clock.advance(0)
      default:
        return observeWithFirst(action)
    }
  }

  /** Whether a write could reach a stream, or `undefined` if a cycle leaves that open. */
  function isReached({ x }, writes) {
    const isSent = writes.some(({ does }) => does === 'send')
    if (x === undefined || !writes.length) return isSent
    const upstream = upstreamOf(cells, before, [x])
    if (!upstream || hasCycle(before, upstream)) return undefined
    const takesSends = [...upstream].some((id) => cells[id].op === 'snapshotE')
    return (isSent && takesSends) || writes.some(({ to }) => upstream.has(to))
  }

  function checkStream(observer, heard, action, writes) {
    const { x, y } = observer
    const snapshot = (event, sheet) => {
      const other = sheet[y].outcome
      return !isValue(event) ? event : isValue(other) ? 10 * event + other : other
    }
    if (observer.first !== undefined) {
      const isDue = action.does === 'microtask' || (isReached(observer, writes) ?? heard.length)
      if (!isDue) return check(!heard.length, 'A first value came early', heard)
      const [first, expected] = [heard.shift(), snapshot(observer.first, before)]
      check(first !== undefined && agrees(first, expected), 'A first value', first, expected)
      observer.first = undefined
      if (writes.length) totals.firstValuesAhead++
    }
    if (x === undefined) {
      const sent = writes.filter(({ does }) => does === 'send')
      const isRight = sent.every(({ value }, at) => agrees(heard[at], snapshot(value, after)))
      return check(isRight && heard.length === sent.length, 'prependE gave', heard)
    }
    const [was, is] = [before[x].outcome, after[x].outcome]
    if (was === UNSPECIFIED || is === UNSPECIFIED) return
    const counts = was !== is ? [1] : isValue(is) ? [0] : [0, 1]
    const isRight = heard.every((each) => agrees(each, snapshot(is, after)))
    check(isRight && counts.includes(heard.length), 'valuesE gave', heard, { was, is })
  }

  function checkObservers(action, writes) {
    for (const observer of observers) {
      const heard = observer.heard.splice(0)
      if (observer.isStopped) check(!heard.length, 'A stopped observer heard', heard)
      else if (observer.y !== undefined) checkStream(observer, heard, action, writes)
      else {
        checkHeard(heard, observer.shown, after[observer.x].outcome)
        observer.shown = heard[0] ?? observer.shown
        check(read(observer.x) === observer.shown, 'valueNow differs from', observer.shown)
      }
    }
  }

  function checkRuns(runs, wasAwake, action) {
    const wanted = [...(wasAwake ?? []), ...roots()]
    if (action.does === 'read') wanted.push(pick(action.what))
    const needed = wasAwake && upstreamOf(cells, after, wanted)
    const hasChanged = (id) =>
      !isValue(after[id].outcome) || before[id].outcome !== after[id].outcome
    const seen = new Set()
    for (const run of runs) {
      const { id, part, saw } = run
      check(!seen.has(`${part} ${id}`), 'A function ran twice', run)
      seen.add(`${part} ${id}`)
      const isSettled = saw.every(([input, outcome]) => agrees(outcome, after[input].outcome))
      check(isSettled, 'A function saw an old value', run)
      if (!needed) continue
      check(needed.has(id), 'A function ran that nothing needs', run)
      if (wasAwake.has(id) && part === 'function' && !hasCycle(before, wasAwake))
        check(before[id].inputs.some(hasChanged), 'A function ran with no change', run)
    }
  }

  function checkAction(action) {
    const writes = action.writes ?? (['set', 'send'].includes(action.does) ? [action] : [])
    const wasAwake = upstreamOf(cells, after, roots())
    before = after
    engine.runs.length = 0
    act(action, writes)
    checkRuns(engine.runs.splice(0), wasAwake, action)
    checkObservers(action, writes)
    check(!reports.length, 'Reported', reports)
    const awake = upstreamOf(cells, after, roots())
    if (awake && !(awake.has(SAMPLED) && hasCycle(after, awake)))
      check(awake.has(SAMPLED) === !!engine.notify, 'Listening', !!engine.notify)

    const isCut = (id) => before[id].outcome === CYCLE && isValue(after[id].outcome)
    totals.actions++
    if (awake) totals.specified++
    if (roots().some(isCut)) totals.cyclesCut++
  }

  try {
    program.script.forEach((action, index) => {
      try {
        checkAction(action)
      } catch (error) {
        throw new Error(`Action ${index}: ${error.message}`, { cause: error })
      }
    })
  } finally {
    for (const { stop } of observers) stop()
    engine.closeAll()
    for (const stop of undo) stop()
  }
  check(!engine.notify, 'Still listening at the end')
}
