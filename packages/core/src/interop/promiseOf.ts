import type { Node } from '../engine/node.js'
import { consume } from './consume.js'

/** Makes a promise of the first value if `first` is true, and of the last value otherwise. */
export const promiseOf = (
  operator: string,
  first: boolean,
  constructor: unknown,
  source: Node,
): unknown =>
  new (constructor as PromiseConstructor)((resolve, reject) => {
    let last: [unknown] | undefined
    consume(source, {
      _next(value) {
        if (first) resolve(value)
        last = [value]
        return first
      },
      _error: reject,
      _end: () =>
        last ? resolve(last[0]) : reject(new Error(`${operator}: the stream ended with no value`)),
    })
  })
