import { aBehavior, type Check, wrongParameter } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { Behavior } from '../define/types.js'
import {
  type Cases,
  type Matched,
  matching,
  type OnlyCases,
  someCaseFunctions,
} from '../parts/matching.js'

const aKey: Check<PropertyKey> = (argument, operator) => {
  if (['string', 'number', 'symbol'].includes(typeof argument)) return argument as PropertyKey
  throw wrongParameter(operator, 'the name of a field', argument)
}

/**
 * Calls the function in `cases` that is named by the source's field `key`, and holds what it
 * returns. It is `matchB` for a union that is not told apart by `_tag`.
 *
 * @example
 * type Shape = { kind: 'dot' } | { kind: 'square'; side: number }
 * const shape = atomB<Shape>({ kind: 'square', side: 3 })
 * const area = pipe(
 *   shape,
 *   matchOnB('kind', {
 *     square: (square) => pipe(square, mapB(({ side }) => side * side)),
 *     _: () => constantB(0),
 *   }),
 *   switchB,
 * )
 * valueNow(area) // => 9
 * @category Switching
 */
export const matchOnB: {
  <K extends PropertyKey>(
    key: K,
  ): {
    <A extends { readonly [P in K]: unknown }, C extends Cases<A, K> & OnlyCases<C, A, K>>(
      cases: C,
    ): (source: Behavior<A>) => Behavior<Matched<C>>
    <A extends { readonly [P in K]: unknown }, C extends Cases<A, K> & OnlyCases<C, A, K>>(
      cases: C,
      source: Behavior<A>,
    ): Behavior<Matched<C>>
  }
  <
    K extends PropertyKey,
    A extends { readonly [P in K]: unknown },
    C extends Cases<A, K> & OnlyCases<C, A, K>,
  >(
    key: K,
    cases: C,
  ): (source: Behavior<A>) => Behavior<Matched<C>>
  <
    K extends PropertyKey,
    A extends { readonly [P in K]: unknown },
    C extends Cases<A, K> & OnlyCases<C, A, K>,
  >(
    key: K,
    cases: C,
    source: Behavior<A>,
  ): Behavior<Matched<C>>
} = /* @__PURE__ */ curry3('matchOnB', aKey, someCaseFunctions, aBehavior, (key, cases, source) =>
  matching('matchOnB', key, cases, source),
)
