import { aBehavior, anEquality } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Equality } from '../define/signatures.js'
import type { Behavior } from '../define/types.js'
import { keepAwake } from '../engine/observer.js'
import { derived } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'

/**
 * Follows a Behavior, but ignores a new value that `eq` finds equal to the one it holds.
 *
 * The result is state: it keeps updating until its scope closes, even with no observer.
 *
 * @example
 * const point = atomB({ x: 1, label: 'old' })
 * const moved = pipe(point, filterRepeatsByB((a, b) => a.x === b.x))
 * setB({ x: 1, label: 'new' }, point)
 * valueNow(moved).label // => 'old'
 * @category Filtering
 */
export const filterRepeatsByB: {
  <A>(eq: Equality<A>): <S extends A>(source: Behavior<S> & Behavior<A>) => Behavior<S>
  <A>(eq: Equality<NoInfer<A>>, source: Behavior<A>): Behavior<A>
} = /* @__PURE__ */ curry2('filterRepeatsByB', anEquality, aBehavior, (equals, source) => {
  let kept: [unknown] | undefined
  return keepAwake(
    derived([watch(source)], (value) => {
      if (!kept || !equals(kept[0], value)) kept = [value]
      return kept[0]
    }),
  )
})
