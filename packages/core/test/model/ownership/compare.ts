// The model of ownership is a search, as in a tracing garbage collector. It starts from the open
// scopes and the observers outside, and follows each node to its inputs and to whatever its function
// has made. Exactly what it finds must be awake, and only that may have anything open.

import assert from 'node:assert'
import * as P from '@pikelet/core'
import { buildNodes } from './engine.js'
import { inputsOf } from './program.js'

const isPure = (op) => op === 'mapB' || op === 'deriveB'
/** How many runs of its function an awake Behavior has open. A stream has none until it fires. */
const OPEN_RUNS = { mapB: 1, deriveB: 1, switchMapB: 1, whenB: 1, mapKeyedB: 2 }

/** Adds what it saw to `totals`, so that the caller can tell that the programs were not trivial. */
export function compare({ nodes: specs, script }, totals) {
  const reports = []
  const restore = P.setErrorHandler((error) => reports.push(error))
  const nodes = buildNodes(specs)
  const ids = specs.map((_, id) => id)
  const liveState = new Set(ids.filter((id) => !isPure(specs[id].op)))
  const observers = []

  const readersOf = (id) => [...nodes[id].runs].flatMap((readers) => [...readers])
  const valueOf = (id) =>
    inputsOf(specs[id], id).reduce((n, at) => n + valueOf(at), nodes[id].count)
  const roots = () => [...liveState, ...observers.map(({ target }) => target)]

  function search(from, made = ids.map(readersOf)) {
    const found = new Set(from)
    for (const id of found)
      for (const next of [...inputsOf(specs[id], id), ...made[id].map(({ target }) => target)])
        found.add(next)
    return found
  }

  function act({ does, to, what }) {
    const id = what % nodes.length
    if (does === 'send') {
      const sources = to.map((each) => nodes[each % nodes.length])
      for (const source of sources) source.count++
      P.batch(() => sources.forEach((source) => source.notify?.()))
    } else if (does === 'observe') {
      const observer = { kind: 'observer', target: id }
      observer.stop = P.onValue((value) => (observer.shown = value), nodes[id].behavior)
      observers.push(observer)
    } else if (does === 'stop') observers.splice(what % observers.length, 1)[0]?.stop()
    else if (does === 'read') assert.equal(P.valueNow(nodes[id].behavior), valueOf(id))
    else {
      liveState.delete(id)
      nodes[id].close()
    }
  }

  function checkAwake() {
    const awake = search(roots())
    for (const id of ids) {
      const { notify, runs } = nodes[id]
      const isAwake = awake.has(id)
      assert.equal(!!notify, isAwake, `node ${id} should be ${isAwake ? 'awake' : 'asleep'}`)
      const open = isAwake ? (OPEN_RUNS[specs[id].op] ?? runs.size) : 0
      assert.equal(runs.size, open, `node ${id} has ${runs.size} runs open, not ${open}`)
    }
    for (const { kind, target, shown } of [...observers, ...ids.flatMap(readersOf)])
      if (kind === 'observer' || kind === 'callback')
        assert.equal(shown, valueOf(target), `an observer of node ${target} shows ${shown}`)
    assert.deepEqual(reports, [])
  }

  function checkAction(action) {
    const before = nodes.map(({ listens, runs }, id) => ({
      listens,
      runs: [...runs],
      value: valueOf(id),
    }))
    const [rootsBefore, made] = [roots(), ids.map(readersOf)]
    act(action)
    checkAwake()

    // What is needed throughout must not sleep even for a moment, nor lose what it has made.
    const kept = ids.map((id) => readersOf(id).filter((reader) => made[id].includes(reader)))
    for (const id of search(
      rootsBefore.filter((root) => roots().includes(root)),
      kept,
    )) {
      const { listens, runs, value } = before[id]
      assert.equal(nodes[id].listens, listens, `node ${id} slept while it was needed`)
      if (value === valueOf(id) || specs[id].op === 'flatMapE')
        assert(
          runs.every((run) => nodes[id].runs.has(run)),
          `node ${id} lost a run's scope`,
        )
    }

    const isOnLoop = (id) =>
      search(
        made[id].map(({ target }) => target),
        made,
      ).has(id)
    if (ids.some((id) => !nodes[id].notify && isOnLoop(id))) totals.loopsFreed++
    totals.actions++
  }

  const closing = [
    ...ids.map((what) => ({ does: 'close', what })),
    ...script.filter(({ does }) => does === 'observe').map(() => ({ does: 'stop', what: 0 })),
  ]
  try {
    checkAwake()
    for (const [index, action] of [...script, ...closing].entries()) {
      try {
        checkAction(action)
      } catch (error) {
        throw new Error(`Action ${index}: ${error.message}`, { cause: error })
      }
    }
  } finally {
    restore()
  }
}
