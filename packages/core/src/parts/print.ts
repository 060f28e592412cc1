import { aString, type Check, type Fn } from '../define/checks.js'
import { curry1, curry2 } from '../define/curry.js'
import type { Node } from '../engine/node.js'
import { isObservable } from '../inspect/isObservable.js'

declare const console: { log(...args: unknown[]): void }

/** Writes to the console. The label goes through `%s`, so a percent sign in it stays as it is. */
export function print(label: string | undefined, ...args: unknown[]): void {
  const all = label === undefined ? args : [label, ...args]
  const [first] = all
  if (typeof first === 'string' && first.includes('%')) console.log('%s', ...all)
  else console.log(...all)
}

/** Makes an operator that takes `(label, source)`, or `source` alone. */
export function labelled<Signature>(
  name: string,
  check: Check<Node>,
  make: (label: string | undefined, source: Node) => unknown,
): Signature {
  const withLabel = curry2<Fn, string, Node>(name, aString, check, make)
  const withoutLabel = curry1<Fn, Node>(name, check, (source) => make(undefined, source))
  return ((...args: unknown[]) =>
    args.length === 1 && isObservable(args[0])
      ? withoutLabel(args[0])
      : withLabel(...args)) as Signature
}
