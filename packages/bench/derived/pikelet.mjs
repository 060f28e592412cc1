import { times } from '../behaviors/workloads.mjs'
import { atomB, deriveB, onValue, setB } from '../pikelet.mjs'

export function diamond(see) {
  const a = atomB(0)
  const [p, q, r, s, t] = times(5, (at) => deriveB((get) => get(a) + at))
  const sum = deriveB((get) => get(p) + get(q) + get(r) + get(s) + get(t))
  onValue(see, sum)
  return (n) => setB(n, a)
}

export function deep(see) {
  const a = atomB(0)
  const last = times(100, () => 0).reduce((b) => deriveB((get) => get(b) + 1), a)
  onValue(see, last)
  return (n) => setB(n, a)
}

export function broad(see) {
  const a = atomB(0)
  for (const b of times(100, (at) => deriveB((get) => get(a) + at))) onValue(see, b)
  return (n) => setB(n, a)
}

export function dynamic(see) {
  const [which, a] = times(2, () => atomB(0))
  const sides = times(2, (at) => deriveB((get) => get(a) * 2 + at))
  const chosen = times(20, (at) => deriveB((get) => get(sides[(get(which) + at) & 1]) + at))
  for (const b of chosen) onValue(see, b)
  return (n) => (n & 3 ? setB(n, a) : setB((n >> 2) & 1, which))
}
