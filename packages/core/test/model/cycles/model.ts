// What each cell holds, worked out from scratch by recursion. Nothing is cached but state.

import { compute, formula } from './program.js'

export const CYCLE = 'CycleError'
/** The value depends on which link of a cycle is refused, and the laws leave that open. */
export const UNSPECIFIED = 'unspecified'

/** An outcome is a number, or else a string: an error, or `UNSPECIFIED`. */
export const isValue = (outcome) => typeof outcome === 'number'

function outcomeOf(f) {
  try {
    return f()
  } catch (error) {
    if (error instanceof Error) throw error
    return error
  }
}

function valueOf(outcome) {
  if (isValue(outcome)) return outcome
  throw outcome
}

function run(cell, held, look) {
  const get = (id) => valueOf(look(id))
  switch (cell.op) {
    case 'mapB':
      return compute(cell, [get(cell.x)])
    case 'liftB':
      return compute(cell, [look(cell.x), look(cell.y)].map(valueOf))
    case 'catchB': {
      const outcome = look(cell.x)
      return isValue(outcome) ? outcome : cell.k
    }
    case 'switchMapB': {
      const chosen = get(cell.choices[get(cell.x) % 3])
      return cell.inner === 'nothing' ? chosen : compute(cell, [chosen])
    }
    case 'deriveB':
      return formula(cell, get)
    default:
      return valueOf(held[cell.id])
  }
}

/** The outcome of one cell, and the cells that it reads. `held` has the sources and the state. */
function evaluate(cells, held, root) {
  const path = []
  const inputs = []
  let isSpecified = true

  /** Also gives the earliest place on the path that the cell came back to. */
  function visit(id) {
    if (path.includes(id)) return [CYCLE, path.indexOf(id)]
    const place = path.push(id) - 1
    let earliest = Infinity
    const look = (input) => {
      if (!place) inputs.push(input)
      const [outcome, reached] = visit(input)
      earliest = Math.min(earliest, reached)
      return outcome
    }
    const outcome = outcomeOf(() => run(cells[id], held, look))
    path.pop()
    const isOnCycle = earliest <= place
    if (outcome === UNSPECIFIED || (isOnCycle && outcome !== CYCLE)) isSpecified = false
    return [outcome, earliest]
  }

  const [outcome] = visit(root)
  return { outcome: isSpecified ? outcome : UNSPECIFIED, inputs }
}

/** What state holds after a step in which its input went from `was` to `is`. */
function fold(cell, total, was, is, sent) {
  const events = cell.op === 'snapshotE' ? sent.length : was === is && is !== UNSPECIFIED ? 0 : 1
  if (!events) return total
  if (total === UNSPECIFIED || is === UNSPECIFIED) return UNSPECIFIED
  if (!isValue(is)) return total
  return cell.op === 'scanB' && was === UNSPECIFIED ? UNSPECIFIED : (total + events * is) % 5
}

export const isFold = (cell) => cell.op === 'scanB' || cell.op === 'snapshotE'

/** The outcome and the inputs of every cell. */
export const evaluateAll = (cells, held) => cells.map(({ id }) => evaluate(cells, held, id))

/** As `evaluateAll`, after a step in which `sent` was sent. It updates the state in `held`. */
export function step(cells, held, before, sent) {
  for (const cell of cells.filter(isFold)) {
    const { outcome } = evaluate(cells, held, cell.x)
    held[cell.id] = fold(cell, held[cell.id], before[cell.x].outcome, outcome, sent)
  }
  return evaluateAll(cells, held)
}

/** All that `roots` need. It is `undefined` if that depends on which link of a cycle is refused. */
export function upstreamOf(cells, sheet, roots) {
  const found = new Set(roots)
  for (const id of found) {
    if (sheet[id].outcome === UNSPECIFIED) return undefined
    for (const input of isFold(cells[id]) ? [cells[id].x] : sheet[id].inputs) found.add(input)
  }
  return found
}
