// Type-checks all examples as one program, in which each is a module of its own.
import { join } from 'node:path'
import ts from 'typescript'
import { baseOptions, cachingHost, createProgram, exportsOf } from '../lib/compiler.mjs'
import { entries, root } from '../lib/workspace.mjs'
import { importsFrom } from './imports.mjs'

/** Every specifier that users can import, per-function ones included. */
const publicPaths = (program) =>
  Object.fromEntries(
    entries.flatMap((entry) => {
      const values = exportsOf(program, entry).filter(({ isValue }) => isValue)
      return [entry.specifier, entry.umbrellaSpecifier]
        .flatMap((specifier) => [specifier, ...values.map(({ name }) => `${specifier}/${name}`)])
        .map((specifier) => [specifier, [entry.source]])
    }),
  )

/** Gives each example back with its imports filled in, and with its `errors`. */
export function compile(examples) {
  const files = new Map()
  const host = cachingHost(files)
  const library = createProgram({}, host)
  const importsOf = importsFrom(library)

  const modules = examples.map((example, index) => {
    const code = (example.isBare ? importsOf(example) : '') + example.code
    const name = example.fileName ?? `example-${index}.${example.isJsx ? 'tsx' : 'ts'}`
    const file = join(root, name).replaceAll('\\', '/')
    if (files.has(file)) throw new Error(`Two examples are named ${name}`)
    files.set(file, `${code}\nexport {}`)
    return { ...example, code, file }
  })

  // The guides show the schema library that the gallery uses.
  const valibot = [join(root, 'packages/examples/node_modules/valibot')]
  const options = { ...baseOptions, types: ['node'], paths: { ...publicPaths(library), valibot } }
  const program = ts.createProgram([...files.keys()], options, host)

  return modules.map((example) => {
    const file = program.getSourceFile(example.file)
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ].map(({ start, messageText }) => ({
      offset: file.getLineAndCharacterOfPosition(start).line,
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }))
    return { ...example, errors }
  })
}
