// Times each library's table in a browser of its own, and checks that they all show the same.
import { withPage } from './browser.mjs'
import { bundleTable, libraries } from './bundle.mjs'
import { operations } from './operations.mjs'

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** Runs in the page. Times the last click, from a page that has been drawn. */
async function timeClick({ prepare, click }) {
  for (const selector of prepare) document.querySelector(selector).click()
  // Other threads are still drawing the first frame when it ends.
  for (let frame = 0; frame < 2; frame++) {
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
  }
  const target = document.querySelector(click)
  const start = performance.now()
  target.click()
  const script = performance.now() - start
  // Asking for a size forces style and layout.
  document.body.getBoundingClientRect()
  return { script, total: performance.now() - start }
}

/** Runs in the page. Describes the table, whatever the order of its attributes. */
function readTable() {
  const describe = (element) => [
    element.localName,
    [...element.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
    element.firstElementChild ? [...element.children].map(describe) : element.textContent,
  ]
  const table = document.querySelector('table')
  return { rows: table.rows.length, content: JSON.stringify(describe(table)) }
}

/** The median times of one operation, and the table that it leaves. */
export async function runOperation(page, { prepare, click, warmUps, samples }) {
  const times = []
  for (let sample = 0; sample < warmUps + samples; sample++) {
    times.push(await page.evaluate(timeClick, { prepare: prepare(sample), click: click(sample) }))
  }
  const medianOf = (kind) => median(times.slice(warmUps).map((time) => time[kind]))
  const table = await page.evaluate(readTable)
  return { total: medianOf('total'), script: medianOf('script'), table }
}

/** The JavaScript heap that one row of 10,000 takes, with its item. */
async function bytesPerRow(page) {
  const devtools = await page.context().newCDPSession(page)
  const heapAfter = async (button) => {
    await page.evaluate(timeClick, { prepare: [], click: button })
    for (let again = 0; again < 2; again++) await devtools.send('HeapProfiler.collectGarbage')
    return (await devtools.send('Runtime.getHeapUsage')).usedSize
  }
  const empty = await heapAfter('#clear')
  return ((await heapAfter('#create-many')) - empty) / 10_000
}

/**
 * Resolves to `{ browser, bytesPerRow, libraries: { [library]: { [operation]: { total, script } } } }`, where
 * `total` (script, style and layout) and `script` hold a median in milliseconds for each round.
 */
export async function measureDom({ rounds = 3, progress = () => {} } = {}) {
  const result = { browser: '', libraries: {}, bytesPerRow: {} }
  const scripts = {}
  for (const library of libraries) {
    scripts[library] = await bundleTable(library)
    result.libraries[library] = Object.fromEntries(
      operations.map(({ name }) => [name, { total: [], script: [] }]),
    )
  }

  const firstSeen = {}
  function check(library, { name, rows }, table) {
    if (table.rows !== rows) {
      throw new Error(`After "${name}", ${library} shows ${table.rows} rows and not ${rows}`)
    }
    const first = (firstSeen[name] ??= { library, content: table.content })
    if (table.content !== first.content) {
      throw new Error(`After "${name}", the tables of ${first.library} and ${library} differ`)
    }
  }

  for (let round = 0; round < rounds; round++) {
    // Each round starts with another library, so that none always follows the same one.
    for (const [index] of libraries.entries()) {
      const library = libraries[(round + index) % libraries.length]
      progress(`DOM, round ${round + 1} of ${rounds}: ${library}`)
      await withPage(scripts[library], async (page) => {
        result.browser = page.context().browser().version()
        for (const operation of operations) {
          const { total, script, table } = await runOperation(page, operation)
          check(library, operation, table)
          result.libraries[library][operation.name].total.push(total)
          result.libraries[library][operation.name].script.push(script)
        }
        ;(result.bytesPerRow[library] ??= []).push(await bytesPerRow(page))
      })
    }
  }
  return result
}
