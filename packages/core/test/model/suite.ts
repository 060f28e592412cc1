// Pikelet against three naive models, on random programs. For a long run: `npm run test:model`.
//
//   streams/     operators of streams and Behaviors, inners, errors, time and the order of steps
//   cycles/      Behaviors that choose their inputs, cycles that form and break, and first values
//   ownership/   functions that make observers and state, and what stays awake

import { testCycles } from './cycles/suite.js'
import { testOwnership } from './ownership/suite.js'
import { testStreams } from './streams/suite.js'
import { settings } from './support.js'

/**
 * Declares the tests of every model, for a file that runs them with a hook turned on:
 *
 *     beforeAll(turnOn)
 *     afterAll(turnOff)
 *     testModels(300)
 */
export function testModels(usualRuns) {
  for (const testModel of [testStreams, testCycles, testOwnership]) testModel(settings(usualRuns))
}
