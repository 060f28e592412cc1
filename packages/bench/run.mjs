// npm run bench -- [streams] [behaviors] [derived] [dom] [growth] [--rounds N] [--write]
//
// Prints the tables. With --write, which runs every suite, it puts them in docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs'
import os from 'node:os'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { format, resolveConfig } from 'prettier'
import { inProcess, measureSuite } from './measure.mjs'
import { chart } from './report/chart.mjs'
import { withBest } from './report/ratios.mjs'
import { comparison, growth } from './report/tables.mjs'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, write: { type: 'boolean' } },
})
const options = { rounds: Number(values.rounds), progress: (text) => console.error(text) }

const sections = {}
const charted = []
const machine = [
  `${os.availableParallelism()} cores of ${os.cpus()[0].model}`,
  `Node ${process.version}`,
]

const mapValues = (object, f) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, f(value, key)]))

const suites = {
  async behaviors() {
    const measured = await measureSuite('behaviors', options)
    const peer = 'the better of the two'
    const { 'bacon.js': bacon, ...signals } = measured
    const figures = {
      ...withBest(signals, peer, ['alien-signals', '@preact/signals-core']),
      'bacon.js': bacon,
    }
    sections.behaviors = comparison(figures)
    charted.push({ title: 'Behaviors ÷ the better signal library', figures, peer })
  },
  async derived() {
    const measured = await measureSuite('derived', options)
    const figures = withBest(measured, 'the better of the two', Object.keys(measured).slice(1))
    sections.derived = comparison(figures)
  },
  async streams() {
    const figures = await measureSuite('streams', options)
    sections.streams = comparison(figures)
    charted.push({ title: 'Streams ÷ @most/core', figures, peer: '@most/core' })
  },
  async dom() {
    const { measureDom } = await import('./dom/measure.mjs')
    const { browser, libraries, bytesPerRow } = await measureDom({
      ...options,
      rounds: Math.min(options.rounds, 3),
    })
    const inNanoseconds = (kind) =>
      mapValues(libraries, (operations) =>
        mapValues(operations, (times) => times[kind].map((ms) => ms * 1e6)),
      )
    machine.push(`Chromium ${browser}`)
    sections.dom = comparison(inNanoseconds('total'))
    const withHeap = mapValues(inNanoseconds('script'), (times, library) => ({
      ...times,
      'bytes a row': bytesPerRow[library],
    }))
    sections['dom-script'] = comparison(withHeap)
    charted.push({
      title: 'DOM ÷ hand-written code',
      figures: inNanoseconds('total'),
      peer: 'hand-written',
    })
  },
  growth() {
    options.progress('growth')
    sections.growth = growth(inProcess('growth.mjs'))
  },
}

const unknown = positionals.find((name) => !Object.hasOwn(suites, name))
if (unknown || !(options.rounds >= 1) || (values.write && positionals.length)) {
  console.error(`Usage: [${Object.keys(suites).join('] [')}] [--rounds N], or --write for all.`)
  process.exit(2)
}

for (const name of positionals.length ? positionals : Object.keys(suites)) await suites[name]()
sections.machine = `Measured on ${machine.join(', ')}.`

const page = fileURLToPath(new URL('../../docs/performance.md', import.meta.url))
const tidy = async (text) => format(text, { ...(await resolveConfig(page)), filepath: page })

for (const [name, text] of Object.entries(sections))
  console.log(await tidy(`## ${name}\n\n${text}`))

if (values.write) {
  const filled = readFileSync(page, 'utf8').replace(
    /<!-- ([\w-]+) -->[^]*?<!-- end -->/g,
    (_, name) => `<!-- ${name} -->\n\n${sections[name]}\n\n<!-- end -->`,
  )
  writeFileSync(page, await tidy(filled))
  writeFileSync(page.replace(/md$/, 'svg'), chart(charted))
}
