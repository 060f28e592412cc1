import { computed, effect, endBatch, signal, startBatch } from 'alien-signals'
import { NODES, times } from './workloads.mjs'

const chain = (length, source) =>
  times(length, () => 0).reduce((b) => computed(() => b() + 1), source)

export function diamond(see) {
  const a = signal(0)
  const [p, q, r, s, t] = times(5, (at) => computed(() => a() + at))
  const sum = computed(() => p() + q() + r() + s() + t())
  effect(() => see(sum()))
  return (n) => a(n)
}

export function deep(see) {
  const a = signal(0)
  const last = chain(100, a)
  effect(() => see(last()))
  return (n) => a(n)
}

export function observedNodes(see, a = signal(0), count = NODES) {
  return times(count, (at) => {
    const b = computed(() => a() + at)
    return effect(() => see(b()))
  })
}

export function broad(see) {
  const a = signal(0)
  observedNodes(see, a, 100)
  return (n) => a(n)
}

export function lattice(see) {
  const atoms = times(10, () => signal(0))
  let layer = atoms
  for (let depth = 0; depth < 10; depth++)
    layer = layer.map((b, at, below) => {
      const next = below[(at + 1) % 10]
      return computed(() => (b() + next()) | 0)
    })
  for (const b of layer) effect(() => see(b()))
  return (n) => atoms[n % 10](n)
}

export function switching(see) {
  const [which, ...atoms] = times(3, () => signal(0))
  const sides = atoms.map((a) => computed(() => a() * 2))
  const chosen = computed(() => sides[which()]())
  effect(() => see(chosen()))
  return (n) => {
    atoms[n & 1](n)
    which(n & 1)
  }
}

export const buildAndDrop = (see) => (n) => {
  const a = signal(0)
  const stops = observedNodes(see, a)
  a(n)
  for (const stop of stops) stop()
}

export function batchedWrites(see) {
  const atoms = times(10, () => signal(0))
  const total = computed(() => atoms.reduce((sum, a) => sum + a(), 0))
  effect(() => see(total()))
  return (n) => {
    startBatch()
    for (const a of atoms) a(n)
    endBatch()
  }
}

export function unobservedRead(see) {
  const a = signal(0)
  const last = chain(10, a)
  return (n) => {
    a(n)
    see(last())
  }
}

export function dynamic(see) {
  const [which, a] = times(2, () => signal(0))
  const sides = times(2, (at) => computed(() => a() * 2 + at))
  const chosen = times(20, (at) => computed(() => sides[(which() + at) & 1]() + at))
  for (const b of chosen) effect(() => see(b()))
  return (n) => (n & 3 ? a(n) : which((n >> 2) & 1))
}
