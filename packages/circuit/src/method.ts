import type { EventStream, ValueOf } from '@pikelet/core'
import { define, type Field } from './field.js'

/**
 * A stream of the calls to a function that is put on the face. Without `f`, each event is the array
 * of arguments. With `f`, the arguments are passed to it, and its result is flattened as in
 * `flatMapLatestE`.
 *
 * @example
 * const face = {} as { greet(name: string): void }
 * const [{ greet }] = circuit(face, { greet: method((name: string) => `Hello, ${name}`) })
 * const greeting = startsWith('')(greet)
 * face.greet('you')
 * valueNow(greeting) // => 'Hello, you'
 * @category Fields
 */
export const method: {
  <Args extends readonly unknown[] = unknown[]>(): Field<unknown, Args, EventStream<Args>>
  <R>(f: (...args: never) => R): Field<unknown, never, EventStream<ValueOf<R>>>
} = (f?: unknown) => define('method', 'stream', 'method', f)
