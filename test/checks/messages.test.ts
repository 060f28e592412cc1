// What the compiler says about the commonest mistakes, and that their remedies compile.

import { node } from './run.js'

const given = `
  import { atomB, collectE, flatScanB, foldE, mapB, pipe, receiverE, scanB, startsWith, updateB } from '@pikelet/core'
  import { type Child, IMG, INPUT, LI, list, P, SELECT, TEXTAREA } from '@pikelet/dom'
  import { G } from '@pikelet/dom/svg'
  const [names, name, todos] = [receiverE<string>(), atomB(''), atomB([{ id: 1 }])]`

const useStartsWith = /a stream has no value to show: make it a Behavior with startsWith/
const needsAtom = /required in type 'MustBeAnAtom'/

const mistakes: Array<[string, RegExp]> = [
  ['P(names)', useStartsWith],
  ["P('Hello, ', names)", useStartsWith],
  ["P({ id: 'a' }, names)", useStartsWith],
  ['P([names])', useStartsWith],
  ['P({ title: names })', useStartsWith],
  ['IMG({ alt: names })', useStartsWith],
  ['INPUT({ value: names })', useStartsWith],
  ['SELECT(names)', useStartsWith],
  ['G(names)', useStartsWith],
  ['INPUT({ bind: mapB((text) => text.trim(), name) })', needsAtom],
  ["INPUT({ type: 'checkbox', bind: mapB(Boolean, name) })", needsAtom],
  ["INPUT({ type: 'number', bind: mapB(Number, name) })", needsAtom],
  ['SELECT({ bind: mapB(String, name) })', needsAtom],
  ['TEXTAREA({ bind: mapB(String, name) })', needsAtom],
  ['list((todo) => todo.id, () => LI(), mapB((all) => all, todos))', /'todo' is of type 'unknown'/],
]

const remedies = [
  "P(pipe(names, startsWith('')))",
  'INPUT({ bind: name })',
  '(...children: Parameters<typeof P>): Child => children',
  'pipe(names, scanB([] as string[], (all, x) => [...all, x.trim()]))',
  'pipe(names, flatScanB([] as string[], (all, x) => [...all, x.trim()]))',
  'pipe(names, foldE([] as string[], (all, x) => [...all, x.trim()]))',
  'pipe(names, collectE([] as string[], (x, all) => [...all, x.trim()]))',
  'updateB([] as string[], [names, (all, x) => [...all, x.trim()]])',
  'pipe(todos, mapB((all) => all), list((todo) => todo.id, () => LI()))',
]

/** Compiles each line after `given`, and prints the messages of each. */
const compileEach = `
  import { resolve } from 'node:path'
  import { json } from 'node:stream/consumers'
  import ts from 'typescript'
  import { baseOptions, cachingHost } from './scripts/lib/compiler.mjs'
  const { given, lines } = await json(process.stdin)
  const files = new Map(lines.map((line, at) => [resolve('test', at + '.ts'), given + ';' + line]))
  const program = ts.createProgram([...files.keys()], baseOptions, cachingHost(files))
  const messagesOf = (path) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(path))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\\n'))
  console.log(JSON.stringify([...files.keys()].map(messagesOf)))`

const lines = [...mistakes.map(([line]) => line), ...remedies]
let messages: string[][]
beforeAll(() => {
  const input = JSON.stringify({ given, lines })
  messages = JSON.parse(node(['--input-type=module', '-e', compileEach], input).stdout)
})

test.each(mistakes)('the error for %s matches %s', (line, advice) =>
  expect(messages[lines.indexOf(line)]).toEqual([expect.stringMatching(advice)]),
)

test.each(remedies)('%s compiles', (line) => expect(messages[lines.indexOf(line)]).toEqual([]))
