import {
  type Atom,
  atomB,
  attemptB,
  type Behavior as B,
  captureScope,
  catchB,
  deriveB,
  type EventStream as E,
  log,
  matchB,
  matchOnB,
  mergeWithE,
  pipe,
  type Stop,
  switchE,
  traceB,
  traceE,
  viewB,
  whenB,
} from '@pikelet/core'
import { expectTypeOf } from 'expect-type'
import type { Either } from 'fp-ts/lib/Either.js'

type User = { name: string; age: number }
type Load = { _tag: 'Loading' } | { _tag: 'Done'; rows: number } | { _tag: 'Failed'; why: string }
type Answer = { ok: true; value: number } | { ok: false }

declare const count: B<number>
declare const user: B<User>
declare const maybeUser: B<User | null | undefined | false>
declare const load: B<Load>
declare const answer: B<Answer>
declare const numbers: E<number>
declare const held: B<E<string>>

expectTypeOf(deriveB((get) => (get(count) ? get(user).name : null))).toEqualTypeOf<
  B<string | null>
>()
// @ts-expect-error a stream has no value to read
deriveB((get) => get(numbers))

expectTypeOf(pipe(count, catchB(String))).toEqualTypeOf<B<number | string>>()
expectTypeOf(pipe(count, attemptB)).toEqualTypeOf<B<Either<unknown, number>>>()
expectTypeOf(pipe(held, switchE)).toEqualTypeOf<E<string>>()
// @ts-expect-error it holds no stream
switchE(count)
expectTypeOf(mergeWithE((a, b) => a + b, numbers, numbers)).toEqualTypeOf<E<number>>()
expectTypeOf(captureScope()(() => 1)).toEqualTypeOf<number>()
expectTypeOf(traceE(numbers)).toEqualTypeOf<E<number>>()
expectTypeOf(traceB(pipe(count, traceB('count')))).toEqualTypeOf<B<number>>()
expectTypeOf(log(count)).toEqualTypeOf<Stop>()

expectTypeOf(pipe(user, viewB('name'))).toEqualTypeOf<B<string>>()
expectTypeOf(viewB('age', user)).toEqualTypeOf<B<number>>()
expectTypeOf(pipe(atomB({ user: { name: '' } }), viewB('user'), viewB('name'))).toEqualTypeOf<
  Atom<string>
>()
// @ts-expect-error it has no such field
pipe(user, viewB('colour'))

expectTypeOf(
  pipe(
    maybeUser,
    whenB(
      (present) => present,
      () => 0,
    ),
  ),
).toEqualTypeOf<B<B<User> | number>>()
expectTypeOf(
  whenB(
    (present) => viewB('name', present),
    () => null,
    maybeUser,
  ),
).toEqualTypeOf<B<B<string> | null>>()

expectTypeOf(
  pipe(
    load,
    matchB({
      Loading: () => null,
      Done: (done) => viewB('rows', done),
      Failed: (failed) => pipe(failed, viewB('why')),
    }),
  ),
).toEqualTypeOf<B<null | B<number> | B<string>>>()
expectTypeOf(matchB({ Done: (done) => viewB('rows', done), _: () => null }, load)).toEqualTypeOf<
  B<B<number> | null>
>()
// @ts-expect-error a case is missing
pipe(load, matchB({ Loading: () => 0, Done: () => 1 }))
// @ts-expect-error a case is missing
matchB({ Loading: () => 0, Done: () => 1 }, load)
// @ts-expect-error a case is misspelt, so `_` would take it
matchB({ Loading: () => 0, Donne: () => 1, _: () => 2 }, load)

expectTypeOf(
  pipe(answer, matchOnB('ok', { true: (yes) => viewB('value', yes), false: () => null })),
).toEqualTypeOf<B<B<number> | null>>()
// @ts-expect-error a case is missing
matchOnB('ok', { true: () => 0 }, answer)
