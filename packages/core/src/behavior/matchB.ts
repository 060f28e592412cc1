import { aBehavior } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Behavior } from '../define/types.js'
import {
  type Cases,
  type Matched,
  matching,
  type OnlyCases,
  someCaseFunctions,
} from '../parts/matching.js'

/**
 * Calls the function in `cases` that is named by the source's `_tag`, and holds what it returns.
 * The function gets a Behavior of its own member of the union. The compiler demands a case for
 * every tag, or one named `_` for the rest.
 *
 * A case is called once each time that the source switches to it, in a scope that closes when the
 * source switches away. All the tags that `_` takes count as one case.
 *
 * The result is state: it keeps updating until its scope closes, even with no observer.
 *
 * @example
 * type Load = { _tag: 'Loading' } | { _tag: 'Done'; rows: number }
 * const load = atomB<Load>({ _tag: 'Loading' })
 * const status = pipe(
 *   load,
 *   matchB({
 *     Loading: () => constantB('Wait'),
 *     Done: (done) => pipe(done, mapB(({ rows }) => `${rows} rows`)),
 *   }),
 *   switchB,
 * )
 * setB({ _tag: 'Done', rows: 3 }, load)
 * valueNow(status) // => '3 rows'
 * @category Switching
 */
export const matchB: {
  <A extends { readonly _tag: unknown }, C extends Cases<A> & OnlyCases<C, A, '_tag'>>(
    cases: C,
  ): (source: Behavior<A>) => Behavior<Matched<C>>
  <A extends { readonly _tag: unknown }, C extends Cases<A> & OnlyCases<C, A, '_tag'>>(
    cases: C,
    source: Behavior<A>,
  ): Behavior<Matched<C>>
} = /* @__PURE__ */ curry2('matchB', someCaseFunctions, aBehavior, (cases, source) =>
  matching('matchB', '_tag', cases, source),
)
