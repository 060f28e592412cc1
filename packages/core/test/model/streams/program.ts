// Random programs and scripts, as plain data, and the arithmetic that their functions do. Both the
// engine and the model are driven from these.

import fc from 'fast-check'
import { does, weighted } from '../support.js'

export const STREAM_SOURCES = ['receiver', 'receiver', 'binder']
export const ATOMS = 2

const BEHAVIORS = ['mapB', 'liftB', 'ifB', 'scanB', 'startsWith', 'switchMapB', 'deriveB', 'catchB']
export const givesBehavior = (spec) => BEHAVIORS.includes(spec.op)

/** Whether a program, at any depth, holds state. */
export const hasState = (specs) =>
  specs.some(
    (spec) =>
      ['scanB', 'startsWith'].includes(spec.op) ||
      spec.inners?.some((inner) => hasState(inner.specs)),
  )

/** The function of a node: a small sum, so that repeats are common, which may throw. */
export function compute(spec, label, ...args) {
  const sum = args.reduce((total, arg, index) => total + (index + 1) * arg, spec.k)
  if (spec.throws && sum % 4 === 3)
    throw `${givesBehavior(spec) && spec.op !== 'scanB' ? 'B' : 'E'}:${label}(${args})`
  return sum % 7
}

/** A reference counts back from the newest, so that graphs come out deep. */
export const pick = (list, reference) => list[list.length - 1 - (reference % list.length)]

/** Makes each node of a program in turn, and returns the names in scope after the last. */
export function build(specs, outer, path, make) {
  const names = { streams: [...outer.streams], behaviors: [...outer.behaviors] }
  specs.forEach((spec, index) => {
    const seen = { streams: [...names.streams], behaviors: [...names.behaviors] }
    const node = make(spec, `${path}${index}`, seen)
    names[givesBehavior(spec) ? 'behaviors' : 'streams'].push(node)
  })
  return names
}

const reference = fc.oneof(fc.nat(1), fc.nat(3), fc.nat(20))
const value = fc.nat(6)
const sometimes = fc.nat(4).map((n) => n === 4)

function specs(depth, minLength, maxLength) {
  const common = { a: reference, b: reference, c: reference, k: value, throws: sometimes }
  const plain = fc.record({
    ...common,
    op: fc.constantFrom(
      ...['mapE', 'mapE', 'filterE', 'collectE', 'takeE', 'mergeE', 'mergeE', 'mergeE', 'zipE'],
      ...['snapshotWithE', 'snapshotWithE', 'takeUntilE', 'changes', 'changes', 'mapErrorE'],
      ...['delayE', 'fromArrayE'],
      ...['mapB', 'mapB', 'mapB', 'liftB', 'liftB', 'liftB', 'ifB', 'scanB', 'scanB', 'startsWith'],
      ...['deriveB', 'deriveB', 'deriveB', 'catchB'],
    ),
  })
  if (!depth) return fc.array(plain, { minLength, maxLength })
  const inner = fc.record({
    specs: specs(depth - 1, 0, 4),
    result: reference,
    gives: fc.constantFrom('stream', 'stream', 'stream', 'behavior', 'value'),
  })
  const switching = fc.record({
    ...common,
    op: fc.constantFrom(
      ...['switchMapB', 'switchMapB', 'switchMapB', 'flatMapLatestE', 'flatMapLatestE'],
      ...['flatMapE', 'flatMapFirstE', 'flatMapConcatE'],
    ),
    inners: fc.tuple(inner, inner),
  })
  const spec = fc.oneof({ weight: 4, arbitrary: plain }, { weight: 1, arbitrary: switching })
  return fc.array(spec, { minLength, maxLength, size: 'max' })
}

const write = weighted(
  [10, { does: does('send'), to: fc.nat(STREAM_SOURCES.length - 1), value }],
  [10, { does: does('set'), to: fc.nat(ATOMS - 1), value }],
  [1, { does: does('error'), to: fc.nat(STREAM_SOURCES.length - 1), value }],
)

const observe = fc.record({
  does: does('observe'),
  kind: fc.constantFrom('streams', 'behaviors'),
  what: reference,
  handlesErrors: fc.boolean(),
  /** What it sends on its first few values. Only the first such observer of a script does. */
  reaction: fc.option(fc.record({ does: fc.constantFrom('send', 'set'), to: fc.nat(1), value }), {
    freq: 2,
  }),
})

const action = fc.oneof(
  { weight: 16, arbitrary: write },
  { weight: 3, arbitrary: observe },
  {
    weight: 14,
    arbitrary: weighted(
      [8, { does: does('batch'), writes: fc.array(write, { minLength: 2, maxLength: 4 }) }],
      [4, { does: does('stop'), which: fc.nat(9) }],
      [6, { does: does('advance'), ms: fc.nat(9) }],
      [6, { does: does('read'), what: reference }],
      [1, { does: does('end'), to: fc.nat(STREAM_SOURCES.length - 1) }],
      [1, { does: does('close') }],
    ),
  },
)

/** The nodes of `scoped` are made in a scope, which the action `close` closes. */
export const programs = fc.record({
  specs: specs(2, 3, 10),
  scoped: specs(1, 0, 4),
  script: fc
    .tuple(
      fc.array(observe, { minLength: 1, maxLength: 5 }),
      fc.array(action, { minLength: 5, maxLength: 30, size: 'max' }),
    )
    .map((parts) => parts.flat()),
})

/** How many values a reacting observer reacts to. */
export const REACTIONS = 3
