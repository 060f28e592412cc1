import {
  changes,
  constantE,
  errorsE,
  flatMapLatestE,
  forwardB,
  forwardE,
  isBehavior,
  isObservable,
  liftB,
  mapE,
  mapEndE,
  mergeE,
  named,
  pipe,
  receiverE,
  sendEnd,
  sendError,
  sendEvent,
  startsWith,
  takeWhileE,
  valuesE,
  zeroE,
} from '@pikelet/core'
import type { Behavior, EventStream, Observable, Sink } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import type { Face } from './face/face.js'
import type { Definition } from './field.js'

/** A field in one circuit. Its observable exists before any setup runs, so order does not matter. */
export interface Wire extends Definition {
  readonly name: string
  readonly me: Observable<unknown>
  readonly resolve: (source: Observable<unknown>) => void
  readonly sink: Sink<unknown>
  readonly sunk: EventStream<unknown>
}

export function wireFor(name: string, definition: Definition): Wire {
  const [forward, resolve] = definition.kind === 'stream' ? forwardE() : forwardB()
  const sunk = receiverE<unknown>()
  return {
    ...definition,
    name,
    me: named(name, forward),
    resolve: resolve as Wire['resolve'],
    sunk,
    sink: {
      next: (value) => sendEvent(value, sunk),
      error: (error) => sendError(error, sunk),
      end: () => sendEnd(sunk),
    },
  }
}

/** The events of both until the sink ends. The other may end first, since the sink can go on. */
function untilSinkEnds(
  sunk: EventStream<unknown>,
  other: EventStream<unknown>,
): EventStream<unknown> {
  const end = Symbol()
  return pipe(
    mergeE(
      other,
      mapEndE(() => end, sunk),
    ),
    takeWhileE((event) => event !== end),
  )
}

/**
 * The latest value from either source. It never reads `base`, which may depend on a field that is
 * not defined yet.
 */
function overridden(base: Behavior<unknown>, sunk: EventStream<unknown>): Behavior<unknown> {
  const override = pipe(
    mergeE(
      constantE(undefined, changes(base)),
      mapE((value) => ({ value }), sunk),
    ),
    startsWith(undefined),
  )
  return liftB((value, latest) => (latest ? latest.value : value), base, override)
}

/** Runs a field's setup, and gives the observable that the field is to stand for. */
export function sourceOf(wire: Wire, self: object, face: Face): Observable<unknown> {
  const { kind, role, setup, name, me, sink, sunk } = wire
  if (!setup) return kind === 'stream' ? sunk : startsWith(face.read(name), sunk)
  if (role === 'method') {
    return untilSinkEnds(
      errorsE(sunk),
      flatMapLatestE((args) => setup(...(args as unknown[])), sunk),
    )
  }
  const given = setup({ self, sink, me, name }) ?? zeroE()
  if (!isObservable(given)) {
    throw wrongArgument(
      'circuit',
      `the setup of "${name}" to return an observable or nothing`,
      given,
    )
  }
  if (kind === 'stream') return untilSinkEnds(sunk, isBehavior(given) ? valuesE(given) : given)
  return isBehavior(given)
    ? overridden(given, sunk)
    : startsWith(undefined, untilSinkEnds(sunk, given))
}
