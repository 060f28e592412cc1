import { anObservable, aString } from '../define/checks.js'
import { record } from '../define/record.js'
import type { Observable } from '../define/types.js'

/**
 * Gives the same observable, but makes `describe` and `toMermaid` show it as one call of
 * `operator`. `descriptionOf` and `depsOf` report that call too.
 *
 * @example
 * const doubleE = (source: EventStream<number>) =>
 *   describedAs('doubleE', [source], mapE((n) => n * 2, source))
 * describe(doubleE(oneE(1))) // => 'doubleE(oneE(1))'
 * @category Extending
 */
export const describedAs = <O extends Observable<unknown>>(
  operator: string,
  args: readonly unknown[],
  observable: O,
): O => record(anObservable(observable, 'describedAs'), [aString(operator, 'describedAs'), ...args])
