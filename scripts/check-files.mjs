// Checks that at least nine in ten of a package's public functions are in a file of their name.
import { basename } from 'node:path'
import { createProgram, exportsOf } from './lib/compiler.mjs'
import { report } from './lib/report.mjs'
import { packages } from './lib/workspace.mjs'

const checked = [
  'core',
  'dom',
  'web',
  'fp-ts',
  'testing',
  'inspect',
  'component',
  'react',
  'circuit',
]

const program = createProgram({ noLib: true, types: [] })

const fileOf = ({ symbol }) => symbol.declarations[0].getSourceFile().fileName
const hasOwnFile = (exported) => basename(fileOf(exported), '.ts') === exported.name

/** The tag functions differ only in their tag, and a script writes them into a few files. */
const isTag = (exported) => /\/tags\/(html|svg)\.ts$/.test(fileOf(exported))

function problemsOf({ name, entries }) {
  const values = entries
    .flatMap((entry) => exportsOf(program, entry))
    .filter((exported) => exported.isValue && !isTag(exported))
  const sharing = values.filter((exported) => !hasOwnFile(exported)).map((it) => it.name)
  if (sharing.length * 10 <= values.length) return []
  return [
    `In ${name}, ${sharing.length} of ${values.length} functions have no file of their name: ${sharing.join(', ')}.`,
  ]
}

report(
  packages.filter(({ name }) => checked.includes(name)).flatMap(problemsOf),
  `In ${checked.join(', ')}, nine in ten public functions have a file of their name.`,
)
