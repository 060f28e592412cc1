// The cases that signal libraries share, from the package reactive-framework-test-suite.

import { testSuite } from 'reactive-framework-test-suite'
import { pikelet } from './adapter.js'

const BATCH = 'law 5: until a batch ends, valueNow gives the old values'

/** The cases that expect what a law forbids, by number: the law, and how the case then fails. */
const CONTRADICTED = {
  67: [BATCH, 'Expected 1 but got 0'],
  90: ['law 22: a cleanup that throws as its scope closes is reported', 'cleanup error'],
  128: [BATCH, 'Expected 12 but got 2'],
  179: ['law 4: a send made by a function is a later step', 'Expected 2 but got 1'],
  182: [BATCH, 'Expected 5 but got 0'],
}

/** These cases assert nothing. They ask which of several designs a library has. */
const ANSWERS = {
  15: 'no subscription',
  17: 'lazy',
  29: 'Object.is',
  30: 'skips',
  49: 'runs 2x per write',
  62: 'manual bail (200+)',
  86: 'caches error',
  88: 'unsubscribes',
  106: 'continues',
  107: 'caches error',
  146: 'single recompute',
  167: 'Object.is',
  173: 'post-write',
  174: 'post-write',
  175: 'unbatched (2 runs)',
  176: 'returns value',
}

const numberOf = (name) => /^#(\d+)/.exec(name)[1]

function run(testCase) {
  let answer
  pikelet.run(() => (answer = testCase(pikelet)))
  return answer
}

// A case that would skip itself throws, and so fails here.
describe.each(testSuite)('$section', ({ cases }) => {
  for (const [name, testCase] of Object.entries(cases)) {
    const [law, failure] = CONTRADICTED[numberOf(name)] ?? []
    if (law) test(`${name} contradicts ${law}`, () => expect(() => run(testCase)).toThrow(failure))
    else test(name, () => expect(run(testCase)).toBe(ANSWERS[numberOf(name)]))
  }
})

test('every case that is listed exists', () => {
  const numbers = testSuite.flatMap(({ cases }) => Object.keys(cases).map(numberOf))
  expect(numbers).toEqual(expect.arrayContaining(Object.keys({ ...CONTRADICTED, ...ANSWERS })))
})
