// Each check takes an argument and its operator's name, and returns it as the engine wants it.

import type { Node, Writer } from '../engine/node.js'
import { constant } from '../nodes/behavior.js'
import { isStream, nodeOf, tagOf } from './record.js'
import type { Observable } from './types.js'

export type Check<A> = (argument: unknown, operator: string) => A

/** A user's function, as an operator's body sees it. Its real type is in the signature. */
export type Fn = (...args: unknown[]) => unknown

/**
 * Makes a `TypeError` for an argument of the wrong kind, worded like those of the built-in
 * operators.
 *
 * @example
 * import { wrongArgument } from 'pikelet/extend'
 * wrongArgument('doubleE', 'a number', 'two').message // => 'doubleE expected a number but got "two"'
 * @category Extending
 */
export function wrongArgument(
  operator: string,
  expected: string,
  got: unknown,
  hint?: string,
): TypeError {
  return new TypeError(
    `${operator} expected ${expected} but got ${kindOf(got)}${hint ? `: ${hint}` : ''}`,
  )
}

export function kindOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (Object(value) !== value) return String(value)
  const node = nodeOf(value)
  const kind = node ? tagOf(node) : Array.isArray(value) ? 'array' : typeof value
  return (/^[aEo]/.test(kind) ? 'an ' : 'a ') + kind
}

const LAST = 'the source goes last'

/** For a parameter that comes before the source, where an observable means Flapjax's order. */
export const wrongParameter = (operator: string, expected: string, got: unknown): TypeError =>
  wrongArgument(operator, expected, got, nodeOf(got) && LAST)

export const anything: Check<unknown> = (argument) => argument

export const aFunction: Check<Fn> = (argument, operator) => {
  if (typeof argument === 'function') return argument as Fn
  throw wrongParameter(operator, 'a function', argument)
}

export const anObservable: Check<Node> = (argument, operator) => {
  const node = nodeOf(argument)
  if (node) return node
  throw wrongArgument(operator, 'an EventStream or a Behavior', argument)
}

export const aStream: Check<Node> = (argument, operator) => {
  const node = nodeOf(argument)
  if (node !== undefined && isStream(node)) return node
  throw wrongArgument(
    operator,
    'an EventStream',
    argument,
    node && 'use changes, or an operator for a Behavior',
  )
}

export const aBehavior: Check<Node> = (argument, operator) => {
  const node = nodeOf(argument)
  if (node !== undefined && !isStream(node)) return node
  throw wrongArgument(
    operator,
    'a Behavior',
    argument,
    node && 'use startsWith, or an operator for an EventStream',
  )
}

/** A Behavior, or a plain value that becomes a constant one. A stream has no value to offer. */
export const aVarying: Check<Node> = (argument, operator) =>
  nodeOf(argument) ? aBehavior(argument, operator) : constant(argument)

export const aReceiver: Check<Node> = (argument, operator) => {
  const node = nodeOf(argument)
  if (node?._writer !== undefined && node._writer._latest === undefined) return node
  throw wrongArgument(
    operator,
    'a Receiver as its last argument',
    argument,
    node && 'use receiverE, or setB',
  )
}

export const anAtom: Check<Writer> = (argument, operator) => {
  const node = nodeOf(argument)
  if (node?._writer?._latest !== undefined) return node._writer
  throw wrongArgument(
    operator,
    'an Atom as its last argument',
    argument,
    node && 'use atomB or viewB',
  )
}

/** A whole number no less than `least`, or `Infinity`. */
export const aCountFrom =
  (least: number): Check<number> =>
  (argument, operator) => {
    if (typeof argument !== 'number') throw wrongParameter(operator, 'a count', argument)
    if (argument >= least && Math.floor(argument) === argument) return argument
    throw new RangeError(
      `${operator} expected a whole number of at least ${least} but got ${argument}`,
    )
  }

export const aCount = /* @__PURE__ */ aCountFrom(0)
export const aPositiveCount = /* @__PURE__ */ aCountFrom(1)

export const anIterable: Check<Iterable<unknown>> = (argument, operator) => {
  const iterable = argument as Iterable<unknown> | undefined
  if (typeof iterable?.[Symbol.iterator] === 'function') return iterable
  throw wrongArgument(operator, 'an array or another iterable', argument)
}

export const aString: Check<string> = (argument, operator) => {
  if (typeof argument === 'string') return argument
  throw wrongParameter(operator, 'a string', argument)
}

export const aPairOf =
  <A, B>(first: Check<A>, second: Check<B>): Check<[A, B]> =>
  (argument, operator) => {
    if (!Array.isArray(argument) || argument.length !== 2)
      throw wrongArgument(operator, 'pairs, each an array of two', argument)
    return [first(argument[0], operator), second(argument[1], operator)]
  }

export const anEquality: Check<Fn> = (argument, operator) => {
  if (typeof argument === 'function') return argument as Fn
  const eq = argument as { equals: Fn } | undefined
  if (typeof eq?.equals === 'function') return (a, b) => eq.equals(a, b)
  throw wrongParameter(operator, 'a function or an Eq', argument)
}

/** Checks what a user's function returned. */
export function resultOf(
  operator: string,
  tag: Observable<unknown>['_tag'],
  result: unknown,
): Node {
  const node = nodeOf(result)
  if (node && tagOf(node) === tag) return node
  const expected = tag === 'Behavior' ? 'a Behavior' : 'an EventStream'
  throw wrongArgument(operator, `its function to return ${expected}`, result)
}
