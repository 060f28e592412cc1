import assert from 'node:assert'
import fc from 'fast-check'
import { AN_HOUR } from '../support.js'
import { runOnEngine } from './engine.js'
import { runOnModel } from './model.js'
import { programs } from './program.js'

/** The items of `some` that `all` does not cover, counting repeats. */
function beyond(all, some) {
  const left = [...all]
  return some.filter((item) => !left.includes(item) || !left.splice(left.indexOf(item), 1))
}

/** A Behavior's failure is reported when someone would have seen it, which the law tests cover. */
const ofStreams = (errors) => errors.filter((error) => !String(error).startsWith('B:')).sort()

function compare(actual, expected) {
  const { heard, bound, openScopes, timers } = expected
  const read = expected.read === 'anything' ? actual.read : expected.read
  assert.deepEqual(
    { ...actual, calls: undefined, unhandled: undefined },
    { heard, read, bound, openScopes, timers, calls: undefined, unhandled: undefined },
  )
  // The model runs every function once a step, on settled inputs. The engine may only do less.
  if (expected.calls) assert.deepEqual(beyond(expected.calls, actual.calls), [])
  // What goes to sleep in a step may or may not have had its turn, to throw or to recover.
  if (expected.racy) assert.deepEqual(beyond(expected.thrown, ofStreams(actual.unhandled)), [])
  else assert.deepEqual(ofStreams(actual.unhandled), ofStreams(expected.unhandled))
}

function agreeWithModel({ numRuns, seed }) {
  const totals = { programs: 0, actions: 0, compared: 0, heard: 0 }
  const agrees = fc.property(programs, (program) => {
    const { trace, left } = runOnEngine(program)
    const expected = runOnModel(program)
    expected.forEach((each, index) => {
      try {
        compare(trace[index], each)
      } catch (error) {
        throw new Error(`Action ${index}: ${JSON.stringify([error.actual, error.expected])}`, {
          cause: error,
        })
      }
      totals.heard += Object.values(each.heard).flat().length
    })
    assert.deepEqual(left, { bound: false, openScopes: 0, timers: 0 })
    totals.programs++
    totals.actions += trace.length
    totals.compared += expected.length
  })
  fc.assert(agrees, { numRuns, seed })
  if (process.env.MODEL_RUNS) console.log(totals)
  // A model that gave up early, or programs in which nothing happened, would prove little.
  expect(totals.compared / totals.actions).toBeGreaterThan(0.85)
  expect(totals.heard / totals.programs).toBeGreaterThan(5)
}

function ignoreObservers({ numRuns, seed }) {
  const unchanged = fc.property(programs, ({ script, ...graph }) => {
    const readAll = Array.from({ length: 4 }, (_, what) => ({ does: 'read', what }))
    const open = script.filter((action) => action.does !== 'close')
    const program = { ...graph, script: open.flatMap((action) => [action, ...readAll]) }
    const reads = (options) => runOnEngine(program, options).trace.map((seen) => seen.read)
    const specified = runOnModel(program).length
    expect(reads({ observeAll: true }).slice(0, specified)).toEqual(reads().slice(0, specified))
  })
  fc.assert(unchanged, { numRuns: Math.ceil(numRuns / 10), seed })
}

export function testStreams(settings) {
  test(
    'the engine agrees with the model, and leaves nothing connected',
    () => agreeWithModel(settings),
    AN_HOUR,
  )
  test('law 13: extra observers change no Behavior', () => ignoreObservers(settings), AN_HOUR)
}
