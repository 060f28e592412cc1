/** @jest-environment @happy-dom/jest-environment */
// Random trees of slots, lists, props and boundaries, under random changes and failures. The page
// must always equal a fresh render of the same values, and nothing may be left running.

import { atomB, batch, liftB, mapB, onCleanup, scope, setB, valueNow, whenB } from '@pikelet/core'
import { B, boundary, DIV, I, list, mount } from '@pikelet/dom'
import fc from 'fast-check'
import { probe, stage } from './support.js'

const INPUTS = 3
const TRAVELLERS = 2
/** The value on which a `fragile` leaf fails. */
const BAD = 5

const input = fc.nat(INPUTS - 1)
const node = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields })

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 5, depthSize: 'xlarge' },
    fc.oneof(node('text', { input }), node('fragile', { input }), node('place'), node('place')),
    node('element', { input, children: fc.array(tie('tree'), { maxLength: 3 }) }),
    node('array', { children: fc.array(tie('tree'), { maxLength: 3 }) }),
    node('slot', { input, even: tie('tree'), odd: tie('tree') }),
    node('when', { input, even: tie('tree'), odd: tie('tree') }),
    node('list', { input, row: tie('tree') }),
    node('boundary', { child: tie('tree') }),
  ),
}))

const write = fc.oneof(
  fc.record({ input, value: fc.nat(BAD) }),
  fc.record({ traveller: fc.nat(TRAVELLERS - 1), to: fc.nat(30) }),
)
const step = fc.oneof(
  { weight: 8, arbitrary: fc.array(write, { minLength: 1, maxLength: 3 }) },
  { weight: 1, arbitrary: fc.constant('close the scope of the travellers') },
)

const keysFor = (n) => [[], [1], [1, 2, 3, 4], [4, 2, 3, 1], [3, 5, 1], [2, 1]][n]

/** The path of every place that the tree may show. A traveller is in one of them at a time. */
function placesIn(spec, path) {
  if (spec.kind === 'place') return [path]
  const inner = spec.row
    ? [1, 2, 3, 4, 5].map((key) => [spec.row, key])
    : (spec.children ?? [spec.even, spec.odd, spec.child]).map((each, at) => [each, at])
  return inner.flatMap(([each, at]) => (each ? placesIn(each, `${path}/${at}`) : []))
}

/** The markup for these values, worked out with no Pikelet. It throws where a leaf fails. */
function expected(spec, path, values, whereabouts) {
  const inner = (each, at) => expected(each, `${path}/${at}`, values, whereabouts)
  const n = values[spec.input]
  switch (spec.kind) {
    case 'fragile':
      if (n === BAD) throw BAD
      return `${n}`
    case 'text':
      return `${n}`
    case 'place':
      return whereabouts
        .map((at, id) => (at === path ? `<b><i>${values[id]}</i></b>` : ''))
        .join('')
    case 'element':
      return `<div title="${n}">${spec.children.map(inner).join('')}</div>`
    case 'array':
      return spec.children.map(inner).join('')
    case 'list':
      return keysFor(n)
        .map((key) => `${key}:${inner(spec.row, key)}`)
        .join('')
    case 'boundary':
      try {
        return inner(spec.child, 2)
      } catch {
        return 'failed'
      }
    default:
      return n % 2 ? inner(spec.odd, 1) : inner(spec.even, 0)
  }
}

function view(spec, path, world) {
  const inner = (each, at) => view(each, `${path}/${at}`, world)
  const n = world.inputs[spec.input]
  switch (spec.kind) {
    case 'fragile':
      return mapB((value) => (value === BAD ? JSON.parse('{') : value), n)
    case 'text':
      return n
    case 'place':
      return liftB(
        (...whereabouts) => world.travellers.filter((_, id) => whereabouts[id] === path),
        ...world.whereabouts,
      )
    case 'element':
      return DIV({ title: n }, spec.children.map(inner))
    case 'array':
      return spec.children.map(inner)
    case 'list':
      return list(Number, (_, key) => [`${key}:`, inner(spec.row, key)], mapB(keysFor, n))
    case 'slot':
      return mapB((value) => (value % 2 ? inner(spec.odd, 1) : inner(spec.even, 0)), n)
    case 'when':
      return whenB(
        () => inner(spec.odd, 1),
        () => inner(spec.even, 0),
        mapB((value) => value % 2 === 1, n),
      )
    case 'boundary':
      return boundary(
        (_, retry) => {
          world.retries.add(retry)
          onCleanup(() => world.retries.delete(retry))
          return 'failed'
        },
        () => inner(spec.child, 2),
      )
  }
}

test('the page always equals a fresh render, and nothing is left running', () => {
  const seen = { failures: 0, outlived: 0 }
  const holds = fc.property(
    tree,
    fc.array(step, { minLength: 4, maxLength: 15 }),
    (child, steps) => {
      const spec = { kind: 'boundary', child }
      const places = ['nowhere', ...placesIn(spec, '')]
      const probes = Array.from({ length: INPUTS }, () => probe(0))
      const inputs = probes.map((each) => each.behavior)
      const [travellers, close] = scope(() => inputs.slice(0, TRAVELLERS).map((n) => B(I(n))))
      const whereabouts = travellers.map(() => atomB('nowhere'))
      const world = { inputs, travellers, whereabouts, retries: new Set<() => void>() }
      const root = stage()
      const stop = mount(root, () => view(spec, '', world))
      let isClosed = false

      for (const writes of steps) {
        if (typeof writes === 'string') isClosed = !close()
        else
          batch(() => {
            for (const each of writes)
              if ('input' in each) probes[each.input].set(each.value)
              else setB(places[each.to % places.length], whereabouts[each.traveller])
          })
        // A fresh render would try each boundary's content again.
        for (const retry of [...world.retries]) retry()
        const markup = expected(spec, '', inputs.map(valueNow), whereabouts.map(valueNow))
        expect(root.innerHTML).toBe(markup)
        seen.failures += +markup.includes('failed')
        seen.outlived += +(isClosed && markup.includes('<b>'))
      }

      stop()
      close()
      expect([root.childNodes.length, world.retries.size]).toEqual([0, 0])
      expect(probes.map((each) => each.isAwake())).toEqual([false, false, false])
      root.remove()
    },
  )
  fc.assert(holds, { seed: 19, numRuns: Number(process.env.RENDER_RUNS ?? 400) })
  // Trees in which nothing failed or travelled would prove little.
  expect(seen.failures).toBeGreaterThan(20)
  expect(seen.outlived).toBeGreaterThan(20)
})
