import { batch, computed, effect, signal } from '@preact/signals-core'
import { NODES, times } from './workloads.mjs'

const chain = (length, source) =>
  times(length, () => 0).reduce((b) => computed(() => b.value + 1), source)

export function diamond(see) {
  const a = signal(0)
  const [p, q, r, s, t] = times(5, (at) => computed(() => a.value + at))
  const sum = computed(() => p.value + q.value + r.value + s.value + t.value)
  effect(() => see(sum.value))
  return (n) => (a.value = n)
}

export function deep(see) {
  const a = signal(0)
  const last = chain(100, a)
  effect(() => see(last.value))
  return (n) => (a.value = n)
}

export function observedNodes(see, a = signal(0), count = NODES) {
  return times(count, (at) => {
    const b = computed(() => a.value + at)
    return effect(() => see(b.value))
  })
}

export function broad(see) {
  const a = signal(0)
  observedNodes(see, a, 100)
  return (n) => (a.value = n)
}

export function lattice(see) {
  const atoms = times(10, () => signal(0))
  let layer = atoms
  for (let depth = 0; depth < 10; depth++)
    layer = layer.map((b, at, below) => {
      const next = below[(at + 1) % 10]
      return computed(() => (b.value + next.value) | 0)
    })
  for (const b of layer) effect(() => see(b.value))
  return (n) => (atoms[n % 10].value = n)
}

export function switching(see) {
  const [which, ...atoms] = times(3, () => signal(0))
  const sides = atoms.map((a) => computed(() => a.value * 2))
  const chosen = computed(() => sides[which.value].value)
  effect(() => see(chosen.value))
  return (n) => {
    atoms[n & 1].value = n
    which.value = n & 1
  }
}

export const buildAndDrop = (see) => (n) => {
  const a = signal(0)
  const stops = observedNodes(see, a)
  a.value = n
  for (const stop of stops) stop()
}

export function batchedWrites(see) {
  const atoms = times(10, () => signal(0))
  const total = computed(() => atoms.reduce((sum, a) => sum + a.value, 0))
  effect(() => see(total.value))
  return (n) =>
    batch(() => {
      for (const a of atoms) a.value = n
    })
}

export function unobservedRead(see) {
  const a = signal(0)
  const last = chain(10, a)
  return (n) => {
    a.value = n
    see(last.value)
  }
}

export function dynamic(see) {
  const [which, a] = times(2, () => signal(0))
  const sides = times(2, (at) => computed(() => a.value * 2 + at))
  const chosen = times(20, (at) => computed(() => sides[(which.value + at) & 1].value + at))
  for (const b of chosen) effect(() => see(b.value))
  return (n) => (n & 3 ? (a.value = n) : (which.value = (n >> 2) & 1))
}
