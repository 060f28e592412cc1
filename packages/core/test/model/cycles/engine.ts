// Builds a spreadsheet with Pikelet, and notes each run of each function.

import * as P from '@pikelet/core'
import { compute, formula, SAMPLED } from './program.js'

export const labelOf = (error) => (error?.name === 'CycleError' ? error.name : error)

export function outcomeOf(read) {
  try {
    return read()
  } catch (error) {
    return labelOf(error)
  }
}

export function buildSheet(cells) {
  const sheet = { behaviors: [], receiver: P.receiverE(), runs: [], sample: 0, notify: undefined }
  const forwards = cells.map(() => P.forwardB())
  const named = (id) => sheet.behaviors[id] ?? forwards[id][0]
  /** A cell that is made later is always reached through its forward reference. */
  const linked = (cell, id) => (id < cell.id ? named(id) : forwards[id][0])
  const [stopsOfScoped, stops] = [[], []]

  /** `saw` lists the cells that the run was given, each with its outcome. */
  function note(cell, part, ...saw) {
    sheet.runs.push({ id: cell.id, part, saw })
    return saw
  }

  const noting = (cell, saw, get) => (id) => {
    try {
      const value = get(linked(cell, id))
      saw.push([id, value])
      return value
    } catch (error) {
      saw.push([id, labelOf(error)])
      throw error
    }
  }

  function innerOf(cell, selected) {
    note(cell, 'selector', [cell.x, selected])
    const id = cell.choices[selected % 3]
    const run = (value) => {
      note(cell, 'inner', [cell.x, selected], [id, value])
      return compute(cell, [value])
    }
    if (cell.inner === 'mapB') return P.mapB(run, linked(cell, id))
    if (cell.inner === 'deriveB') return P.deriveB((get) => run(get(linked(cell, id))))
    return linked(cell, id)
  }

  function make(cell) {
    const [x, y] = [sheet.behaviors[cell.x], sheet.behaviors[cell.y]]
    const f = (...values) => {
      note(cell, 'function', ...values.map((value, at) => [at ? cell.y : cell.x, value]))
      return compute(cell, values)
    }
    const total = (stream) => P.scanB(0, (sum, n) => (sum + n) % 5, P.skipErrorsE(stream))
    const listen = (notify) => {
      sheet.notify = notify
      return () => (sheet.notify = undefined)
    }
    const recover = (error) => {
      note(cell, 'function', [cell.x, labelOf(error)])
      return cell.k
    }
    const operators = {
      atomB: () => P.atomB(0),
      fromSampleB: () => P.fromSampleB(() => sheet.sample, listen),
      mapB: () => P.mapB(f, x),
      liftB: () => P.liftB(f, x, y),
      catchB: () => P.catchB(recover, x),
      scanB: () => total(P.changes(x)),
      snapshotE: () => total(P.snapshotE(x, sheet.receiver)),
      switchMapB: () => P.switchMapB((selected) => innerOf(cell, selected), x),
      deriveB: () => P.deriveB((get) => formula(cell, noting(cell, note(cell, 'function'), get))),
    }
    return operators[cell.op]()
  }

  for (const cell of cells) {
    const [behavior, stop] = P.scope(() => make(cell))
    ;(cell.isScoped ? stopsOfScoped : stops).push(stop)
    sheet.behaviors.push(behavior)
    forwards[cell.id][1](behavior)
  }

  function write({ does, to, value }) {
    if (does === 'send') P.sendEvent(value, sheet.receiver)
    else if (to !== SAMPLED) P.setB(value, sheet.behaviors[to])
    else {
      sheet.sample = value
      sheet.notify?.()
    }
  }

  return Object.assign(sheet, {
    write,
    close: () => stopsOfScoped.forEach((stop) => stop()),
    closeAll: () => [...stopsOfScoped, ...stops].forEach((stop) => stop()),
  })
}
