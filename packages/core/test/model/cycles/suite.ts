import fc from 'fast-check'
import { AN_HOUR } from '../support.js'
import { compare } from './compare.js'
import { programs } from './program.js'

export function testCycles(settings) {
  test(
    'Behaviors agree with the model while cycles form and break',
    () => {
      const totals = { actions: 0, specified: 0, cyclesCut: 0, firstValuesAhead: 0 }
      fc.assert(
        fc.property(programs, (program) => compare(program, totals)),
        settings,
      )
      if (process.env.MODEL_RUNS) console.log(totals)
      // Programs with no cycles, or in which the laws said nothing, would prove little.
      expect(totals.specified / totals.actions).toBeGreaterThan(0.85)
      expect(totals.cyclesCut / settings.numRuns).toBeGreaterThan(0.1)
      expect(totals.firstValuesAhead / settings.numRuns).toBeGreaterThan(0.1)
    },
    AN_HOUR,
  )
}
