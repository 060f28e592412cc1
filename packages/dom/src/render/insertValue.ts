import { onValue, scope, type Observable, type Stop } from '@pikelet/core'
import { curried, wrongArgument } from '@pikelet/core/extend'
import { resolveTarget, type Target } from '../page/target.js'
import { pathSetter } from './props/path.js'

/**
 * The name of a prop, or a path of properties that starts at the element, as in `['style', 'left']`.
 *
 * @category Mounting
 */
export type FieldPath = string | readonly [string, ...string[]]

/** The three ways to call `insertValueB` and `insertValueE`. */
export interface InsertValue<Source> {
  (target: Target | Text, field: FieldPath, source: Source): Stop
  (target: Target | Text, field: FieldPath): (source: Source) => Stop
  (target: Target | Text): {
    (field: FieldPath, source: Source): Stop
    (field: FieldPath): (source: Source) => Stop
  }
}

/** Makes `insertValueB` or `insertValueE`, which differ only in the source that they accept. */
export const insertValue = (
  operator: string,
  expected: string,
  isExpected: (source: unknown) => boolean,
): InsertValue<Observable<unknown>> =>
  curried(3, (target: Target | Text, field: FieldPath, source: Observable<unknown>): Stop => {
    const isText = (target as Node | null)?.nodeType === 3
    const node = isText ? (target as Text) : resolveTarget(operator, target as Target)
    const set = pathSetter(operator, node, field)
    if (!isExpected(source)) throw wrongArgument(operator, expected, source)
    let stop: Stop | undefined
    // A value may start something of its own, as a handler does.
    const setInScope = (value: unknown): void => {
      const stopPrevious = stop
      stop = scope(() => set(value))[1]
      stopPrevious?.()
    }
    return scope(() => onValue(setInScope, source))[1]
  })
