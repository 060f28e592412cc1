/** @jest-environment @happy-dom/jest-environment */
import { settles } from './support.js'

/** Stands in for a browser's page by running each function in this test's own window. */
const page: any = { evaluate: (f, argument) => f(argument) }

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

/** Expects `['a']` of a page that records 'a' after a while, and then does `afterwards`. */
async function outcome(afterwards) {
  const values: string[] = []
  Object.assign(window, { seen: { values } })
  setTimeout(() => (values.push('a'), afterwards(() => values.push('extra'))), 50)
  const result = settles(page, 'values', ['a']).then(
    () => 'passed',
    (error) => error.message,
  )
  await jest.runAllTimersAsync()
  return result
}

test('settles waits for the expected values', async () => {
  expect(await outcome(() => {})).toBe('passed')
})

test('settles fails on an extra value that comes two frames after them', async () => {
  const late = (record) => requestAnimationFrame(() => requestAnimationFrame(record))
  expect(await outcome(late)).toContain('extra')
})
