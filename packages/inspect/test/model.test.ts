// The engine must agree with its models just as well while it is being inspected.
import { onValue, receiverE, sendEvent } from '@pikelet/core'
import { watchGraph } from '@pikelet/core/extend'
import { liveGraph, startInspecting, why } from '@pikelet/inspect'
import { testModels } from '../../core/test/model/suite.js'

let stops: Array<() => void>

beforeAll(() => {
  let events = 0
  // Reading the graph in the middle of a step must be harmless too.
  stops = [startInspecting({ log() {} }), watchGraph(() => ++events % 200 || liveGraph())]
})

afterAll(() => stops.forEach((stop) => stop()))

testModels(150)

test('those runs were recorded', () => {
  const last = receiverE()
  stops.push(onValue(() => {}, last))
  sendEvent(0, last)
  expect(why(last).step).toBeGreaterThan(1000)
})
