// Random programs, as plain data, whose functions make observers and state. What they make may read
// any node: one upstream, one downstream, or the very node whose function is running.

import fc from 'fast-check'
import { does, weighted } from '../support.js'

const reference = fc.nat(11)

const OWNERS = [
  ...['mapB', 'deriveB', 'switchMapB', 'mapKeyedB', 'whenB'],
  ...['mapE', 'scanB', 'flatMapLatestE', 'flatMapE'],
]

/** These make something that reads `target`. */
const READERS = ['observer', 'observer', 'streamObserver', 'state', 'switch']
/** These make more things inside themselves. */
const NESTS = ['scope', 'captureScope', 'innerMapB', 'innerSwitch', 'callback']

function things(depth) {
  const common = { target: reference, when: fc.constantFrom('always', 'always', 'even', 'odd') }
  const reader = [3, { kind: fc.constantFrom(...READERS), ...common }]
  const nest = () => [1, { kind: fc.constantFrom(...NESTS), ...common, things: things(depth - 1) }]
  return fc.array(depth ? weighted(reader, nest()) : weighted(reader), { maxLength: 2 })
}

const node = fc.record({
  op: fc.constantFrom(...OWNERS),
  inputs: fc.array(reference, { maxLength: 2 }),
  things: things(2),
})

const action = weighted(
  [8, { does: does('send'), to: fc.array(reference, { minLength: 1, maxLength: 2 }) }],
  [3, { does: does('observe'), what: reference }],
  [4, { does: does('stop'), what: reference }],
  [3, { does: does('close'), what: reference }],
  [2, { does: does('read'), what: reference }],
)

/** Each node is made in a scope of its own, which the action `close` closes. */
export const programs = fc.record({
  nodes: fc.array(node, { minLength: 1, maxLength: 5 }),
  script: fc.array(action, { minLength: 1, maxLength: 20, size: 'max' }),
})

/** The earlier nodes whose values a node adds to its own count. */
export const inputsOf = ({ inputs }, id) => (id ? inputs.map((each) => each % id) : [])
