import { throwAfter } from '../engine/errors.js'
import { type Context, enter, now } from '../engine/now.js'
import { currentScope, joinScope, Scope } from '../engine/scope.js'
import { type Stop, stopOf } from '../engine/stop.js'

/** A new scope inside the current one. */
export function nestedScope(onError = now._context?.onError): Scope {
  const parent = currentScope()
  const scope = new Scope(parent, parent?._owner, onError)
  joinScope(scope, true)
  return scope
}

export function runIn<A>(context: Context, f: () => A): A {
  const outer = now._context
  enter(context)
  try {
    return f()
  } finally {
    enter(outer)
  }
}

/** Runs `build` in a new scope, which closes if that throws. */
export function runScope<A>(build: () => A, scope: Scope): [A, Stop] {
  const stop = stopOf(scope)
  try {
    return [runIn(scope, build), stop]
  } catch (error) {
    throwAfter(error, stop)
  }
}
