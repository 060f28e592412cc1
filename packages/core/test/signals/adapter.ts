// Pikelet in the shape of a signal library, for reactive-framework-test-suite. A signal is an atom,
// a computed is a `deriveB`, and an effect is a `deriveB` with an observer.

import * as P from '@pikelet/core'

/** The suite reads with no `get` in hand, so the adapter keeps that of the function that is running. */
let current = P.valueNow

function reading(get, f) {
  const outer = current
  current = get
  try {
    return f()
  } finally {
    current = outer
  }
}

const untracked = (f) => reading(P.valueNow, f)

export const pikelet = {
  name: 'pikelet',
  signal(initial) {
    const atom = P.atomB(initial)
    return { read: () => current(atom), write: (value) => P.setB(value, atom) }
  },
  computed(f) {
    const derived = P.deriveB((get) => reading(get, f))
    return { read: () => current(derived) }
  },
  effect(f) {
    const runs = P.deriveB((get) => {
      const cleanup = reading(get, f)
      if (typeof cleanup === 'function') P.onCleanup(() => untracked(cleanup))
    })
    return P.onValue(() => {}, runs)
  },
  run: (f) => P.scope(f)[1](),
  batch: P.batch,
  untracked,
}
