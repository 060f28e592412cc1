import fc from 'fast-check'
import { AN_HOUR } from '../support.js'
import { compare } from './compare.js'
import { programs } from './program.js'

export function testOwnership(settings) {
  test(
    'exactly what an open scope or an outside observer needs is awake',
    () => {
      const totals = { actions: 0, loopsFreed: 0 }
      fc.assert(
        fc.property(programs, (program) => compare(program, totals)),
        settings,
      )
      if (process.env.MODEL_RUNS) console.log(totals)
      // Programs in which no node was held by what it made would prove little.
      expect(totals.loopsFreed / settings.numRuns).toBeGreaterThan(0.5)
    },
    AN_HOUR,
  )
}
