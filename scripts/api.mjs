// Writes docs/api.md, and checks that every export is documented. With `--check`, only compares.
import { join } from 'node:path'
import { keepGenerated } from './lib/generated.mjs'
import { report } from './lib/report.mjs'
import { root } from './lib/workspace.mjs'
import { categoriesOf } from './reference/categories.mjs'
import { surface } from './reference/surface.mjs'

const preface = `# API

Every export, with its meaning and its signatures. \`npm run api\` generates this page from the source.
For full descriptions, examples and sizes, run \`npm start\` and open the reference.`

const lines = ({ meaning, signatures }) => [`// ${meaning}`, ...signatures].join('\n')

const section = ({ entry, items }) => [
  `## \`${entry.umbrellaSpecifier}\``,
  ...categoriesOf(items).flatMap(({ title, members }) => [
    `### ${title}`,
    ['```ts', members.map(lines).join('\n\n'), '```'].join('\n'),
  ]),
]

const gapsIn = ({ entry, items }) =>
  items.flatMap((item) =>
    [
      !item.meaning && 'no doc comment',
      !item.category && 'no @category',
      item.isValue && item.examples.length === 0 && 'no @example',
      ...item.otherTags.map(({ name }) => `the tag @${name}, which the reference does not show`),
    ]
      .filter(Boolean)
      .map((gap) => `${item.name}, of ${entry.specifier}, has ${gap}.`),
  )

const api = surface()
const page = `${[preface, ...api.flatMap(section)].join('\n\n')}\n`

report(
  [...api.flatMap(gapsIn), ...keepGenerated(join(root, 'docs/api.md'), page, 'npm run api')],
  `docs/api.md is current, and all ${api.flatMap(({ items }) => items).length} exports are documented.`,
)
