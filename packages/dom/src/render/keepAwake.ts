// Law 19: a node's bindings run while the scope that made it is open, or while another shows it.
//
// Nearly every node is shown by the scope that made it, and dies with that. Such a node costs one
// comparison here. All it needs is a way to find its bindings, and it shares that with a child if
// it has none of its own:
//
//     TR ──────▶ group ─┬─▶ binding of the class
//      ├ TD ─┐          │
//      │  └ A ┴─────────┴─▶ binding of the text
//      └ TD                 (static, so it has nothing)

import { detachedScope, onCleanup } from '@pikelet/core'
import { afterStep, currentScope, runInScope, type ScopeHandle } from '@pikelet/core/extend'
import { Binding } from './binding.js'

/** The bindings of a node and of its fixed descendants. All run while `_scope` is open. */
export type Bindings = Binding | Group

interface Group {
  readonly _scope: ScopeHandle | undefined
  readonly _members: readonly Bindings[]
}

export const BINDINGS = /* @__PURE__ */ Symbol()

export type BoundNode = Node & { [BINDINGS]?: Bindings }

/** Records what a new node runs in the current scope: its own bindings, and its children's. */
export const setBindings = (node: BoundNode, members: readonly Bindings[]): void => {
  const scope = currentScope()
  const isShared = members.length === 1 && members[0]!._scope === scope
  // An array that has grown has room to spare, which every row of a list would keep.
  node[BINDINGS] = isShared ? members[0] : { _scope: scope, _members: members.slice() }
}

/** Keeps a node's bindings running while the current scope is open, and gives them. */
export const keepAwake = (node: BoundNode): Bindings | undefined => {
  const bindings = node[BINDINGS]
  if (bindings && bindings._scope !== currentScope()) keepFromOutside(flatten(bindings, []))
  return bindings
}

const flatten = (bindings: Bindings, all: Binding[]): Binding[] => {
  if (bindings instanceof Binding) all.push(bindings)
  else for (const member of bindings._members) flatten(member, all)
  return all
}

/** A binding whose scope has closed is started again, in a scope that its last keeper closes. */
const keepFromOutside = (bindings: Binding[]): void => {
  const keeper = currentScope()
  const restart = (): void =>
    runInScope(keeper, () => {
      for (const binding of bindings)
        if (binding._keepers && binding._scope?.isOpen === false)
          binding._stop = detachedScope(() => binding._start())[1]
    })

  // These cleanups run before the bindings stop, so a node that is still shown carries on with no
  // gap. But a scope that closes while the graph settles is nearly always discarding its nodes,
  // whose functions must not see that step (law 9). Those wait to learn if they are still shown.
  let isKeeping = true
  const scopes = new Set(bindings.map((binding) => binding._scope))
  const watchers = [...scopes].map(
    (scope) =>
      scope?.isOpen && runInScope(scope, () => onCleanup(() => isKeeping && afterStep(restart))),
  )

  for (const binding of bindings) binding._keepers = (binding._keepers ?? 0) + 1
  onCleanup(() => {
    isKeeping = false
    for (const stop of watchers) if (stop) stop()
    for (const binding of bindings) if (!--binding._keepers!) binding._stop?.()
  })
  restart()
}
