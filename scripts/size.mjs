// Checks what the built packages cost a user, in bytes, minified and gzipped.
// The bundles are left in build/size, not minified, to show where the bytes go.
import { join } from 'node:path'
import { distributions, umbrella } from './build/layout.mjs'
import { report } from './lib/report.mjs'
import { read, root, write } from './lib/workspace.mjs'
import { surface } from './reference/surface.mjs'
import { bundlers, gzippedSize } from './size/bundlers.mjs'
import { costs } from './size/costs.mjs'
import { unrelatedImports } from './size/unrelated.mjs'

// The programs are in scripts/size/programs. A program that is over its budget has a ceiling, which is
// its present size rounded up to ten bytes. The check says by how much the budget is missed, and fails
// above the ceiling. Lower a ceiling whenever its program shrinks, and drop it once the budget holds.
const sizes = {
  stream: { budget: 4090, ceiling: 4300 },
  behavior: { budget: 3510, ceiling: 3750 },
  counter: { budget: 5990, ceiling: 7560 },
  mapE: { budget: 2840, ceiling: 3140 },
  application: { budget: 26_700 },
}

const problems = []
const overBudget = []
const table = {}

async function measure(name, limits, program, options) {
  const { budget, ceiling = budget } = limits
  table[name] = { ...limits }
  for (const [bundler, bundle] of Object.entries(bundlers)) {
    const { readable, minified } = await bundle(program, options)
    const bytes = gzippedSize(minified)
    const kept = join('build/size', `${name.match(/\w+/g).join('-')}.${bundler}.js`)
    write(join(root, kept), readable)
    table[name][bundler] = bytes
    if (bytes > ceiling) {
      problems.push(`${name} takes ${bytes} bytes with ${bundler}, over ${ceiling}. See ${kept}.`)
    } else if (bytes > budget) {
      overBudget.push(`OVER BUDGET: ${name} with ${bundler}, by ${bytes - budget} bytes.`)
    }
  }
}

for (const [name, limits] of Object.entries(sizes)) {
  await measure(name, limits, read(join(root, `scripts/size/programs/${name}.js`)))
}

for (const distribution of distributions) {
  const { folder, entries } = distribution
  const program = entries
    .map((entry) => (distribution === umbrella ? entry.umbrellaSpecifier : entry.specifier))
    .map((specifier, index) => `import * as unused${index} from '${specifier}'`)
    .join('\n')
  const name = distribution === umbrella ? 'pikelet' : entries[0].specifier
  await measure(`${name}, unused`, { budget: 0 }, program, { folder, suspicious: true })
}

const imports = await costs(surface())
problems.push(...unrelatedImports(imports))

console.table(table)
for (const line of overBudget) console.warn(line)
report(problems, `No program has grown. None of ${imports.length} imports brings an unrelated one.`)
