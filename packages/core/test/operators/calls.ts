// One right call of every function that makes an observable from checked arguments.

import * as P from '@pikelet/core'
import * as O from 'fp-ts/lib/Option.js'

/** An argument whose wrong values do not follow from the kind of its right one. */
export class Special {
  constructor(
    readonly value,
    readonly wrong,
  ) {}
}

const anyValue = (value) => new Special(value, [])
const varying = (value) => new Special(value, [P.zeroE()])
const iterable = (value) => new Special(value, [42, undefined, {}, P.zeroE()])
const pair = (...value) => new Special(value, [42, [value[0]], [P.zeroE(), P.constantB(1)]])

const add = (a, b) => a + b
const double = (n) => n * 2
const small = (n) => n < 3
const same = (a, b) => a === b
const soon = (n) => P.laterE(2, n)
const nothing = () => {}
const cases = new Special({ 1: () => 'one', _: () => 'more' }, [42, undefined, { 1: 'one' }])

/** Each gets a stream `s`, a second stream `t` and an atom `b`, all of numbers. */
export const curriedCalls = {
  attemptB: ({ b }) => [b],
  attemptE: ({ s }) => [s],
  awaitingB: ({ s, t }) => [t, s],
  blindB: ({ b }) => [2, b],
  blindE: ({ s }) => [2, s],
  bufferingThrottleE: ({ s }) => [2, s],
  bufferWithCountE: ({ s }) => [2, s],
  bufferWithTimeE: ({ s }) => [2, s],
  bufferWithTimeOrCountE: ({ s }) => [3, 2, s],
  calmB: ({ b }) => [2, b],
  calmE: ({ s }) => [2, s],
  catchB: ({ b }) => [String, b],
  changes: ({ b }) => [b],
  collectE: ({ s }) => [anyValue(0), add, s],
  constantE: ({ s }) => [anyValue('tick'), s],
  decodeB: ({ b }) => [{ 1: 'one', 2: 'two' }, b],
  delayB: ({ b }) => [2, b],
  delayE: ({ s }) => [2, s],
  delayFromB: ({ b }) => [varying('soon'), 2, b],
  dematerializeE: ({ s }) => [P.mapE(P.nextEvent, s)],
  deriveB: ({ b }) => [(get) => get(b)],
  diffE: ({ s }) => [anyValue(0), add, s],
  endOnErrorE: ({ s }) => [s],
  errorsE: ({ s }) => [s],
  filterE: ({ s }) => [small, s],
  filterMapE: ({ s }) => [O.some, s],
  filterRepeatsByB: ({ b }) => [same, b],
  filterRepeatsByE: ({ s }) => [same, s],
  filterRepeatsE: ({ s }) => [s],
  flatMapConcatE: ({ s }) => [soon, s],
  flatMapE: ({ s }) => [soon, s],
  flatMapErrorE: ({ s }) => [soon, s],
  flatMapFirstE: ({ s }) => [soon, s],
  flatMapLatestE: ({ s }) => [soon, s],
  flatMapLimitE: ({ s }) => [2, soon, s],
  flatScanB: ({ s }) => [anyValue(0), add, s],
  foldE: ({ s }) => [anyValue(0), add, s],
  fromArrayE: () => [iterable([1, 2])],
  fromAsyncIterableE: () => [
    { [Symbol.asyncIterator]: () => ({ next: () => new Promise(nothing) }) },
  ],
  fromBinderE: () => [({ next }) => next(1)],
  fromCallbackE: () => [(done) => done(1)],
  fromEventE: () => [{ on: (_, listener) => listener(1), off: nothing }, 'data'],
  fromNodeCallbackE: () => [(done) => done(null, 1)],
  fromObservableE: ({ s }) => [P.toObservable(s)],
  fromPollE: () => [2, () => 1],
  fromPromiseE: () => [() => new Promise(nothing)],
  fromSampleB: () => [() => 1, nothing],
  groupByE: ({ s }) => [small, s],
  groupByLimitE: ({ s }) => [small, P.onceE, s],
  holdWhenE: ({ s, b }) => [P.mapB((n) => n === 2, b), s],
  ifB: ({ b }) => [varying(P.mapB(small, b)), varying('small'), varying('big')],
  ifE: ({ s, t }) => [P.mapE(small, s), s, t],
  intervalE: () => [2, anyValue('tick')],
  lastE: ({ s }) => [s],
  laterE: () => [2, anyValue('tick')],
  loopB: ({ b }) => [anyValue(0), (before) => P.liftB(Math.max, before, b)],
  mapB: ({ b }) => [double, b],
  mapE: ({ s }) => [double, s],
  mapEndE: ({ s }) => [() => 'last', s],
  mapErrorE: ({ s }) => [String, s],
  mapKeyedB: ({ b }) => [String, (_, key) => key, P.templateB([b])],
  matchB: ({ b }) => [cases, P.templateB({ _tag: b })],
  matchOnB: ({ b }) => ['n', cases, P.templateB({ n: b })],
  materializeE: ({ s }) => [s],
  notB: ({ b }) => [varying(b)],
  notE: ({ s }) => [s],
  onceE: ({ s }) => [s],
  prependE: ({ s }) => [anyValue(0), s],
  recE: ({ s }) => [() => s],
  repeatE: () => [(round) => round < 2 && soon(round)],
  repeatedlyE: () => [2, iterable([1, 2])],
  retryE: () => [{ retries: 1 }, soon],
  scanB: ({ s }) => [anyValue(0), add, s],
  selectorB: ({ b }) => [b, anyValue(2)],
  sequentiallyE: () => [2, iterable([1, 2])],
  skipE: ({ s }) => [1, s],
  skipErrorsE: ({ s }) => [s],
  skipFirstE: ({ s }) => [s],
  skipUntilE: ({ s, t }) => [t, s],
  skipWhileE: ({ s }) => [small, s],
  slidingWindowB: ({ s }) => [2, s],
  slidingWindowE: ({ s }) => [2, 1, s],
  snapshotE: ({ s, b }) => [b, s],
  snapshotWithE: ({ s, b }) => [add, b, s],
  startsWith: ({ s }) => [anyValue(0), s],
  switchB: ({ b }) => [P.mapB(P.constantB, b)],
  switchE: ({ s }) => [P.mapE(soon, s)],
  switchMapB: ({ b }) => [P.constantB, b],
  takeE: ({ s }) => [3, s],
  takeUntilE: ({ s, t }) => [t, s],
  takeWhileE: ({ s }) => [small, s],
  tapE: ({ s }) => [nothing, s],
  tapEndE: ({ s }) => [nothing, s],
  tapErrorE: ({ s }) => [nothing, s],
  templateB: ({ b, s }) => [new Special({ b }, [s, { deep: [s] }])],
  throttleB: ({ b }) => [2, b],
  throttleE: ({ s }) => [2, s],
  timerB: () => [2],
  timerE: () => [2],
  traceB: ({ b }) => ['label', b],
  traceE: ({ s }) => ['label', s],
  valuesE: ({ b }) => [b],
  viewB: ({ b }) => [{ get: double, set: (n) => () => n / 2 }, b],
  whenB: ({ b }) => [() => 'small', () => 'big', P.mapB(small, b)],
  withStateMachineE: ({ s }) => [anyValue(0), (state, event) => [state, [event]], s],
}

/** These take any number of arguments. */
export const variadicCalls = {
  andB: ({ b }) => [varying(true), varying(b)],
  andE: ({ s }) => [s, s],
  concatE: ({ s, t }) => [s, t],
  condB: ({ b }) => [pair(P.mapB(small, b), 'small'), pair(true, b)],
  condE: ({ s, t }) => [pair(t, t), pair(s, s)],
  liftB: ({ b }) => [add, varying(b), varying(1)],
  mergeE: ({ s, t }) => [s, t],
  mergeWithE: ({ s, t }) => [add, s, t],
  orB: ({ b }) => [varying(false), varying(b)],
  orE: ({ s, t }) => [s, t],
  updateB: ({ s, t }) => [anyValue(0), pair(s, add), pair(t, () => 0)],
  zipE: ({ s, t }) => [s, t],
  zipWithE: ({ s, t }) => [add, s, t],
}

const observable = (value) => new Special(value, [42, undefined, { _tag: 'EventStream' }])
const receiver = () => new Special(P.receiverE(), [P.zeroE(), P.atomB(0), undefined])
const atom = () => new Special(P.atomB(0), [P.constantB(0), P.receiverE(), undefined])

/** These make no observable of their own. */
export const otherCalls = {
  batch: () => [nothing],
  depsOf: ({ s }) => [observable(s)],
  describe: ({ s }) => [observable(s)],
  descriptionOf: ({ s }) => [observable(s)],
  detachedScope: () => [nothing],
  disableTimer: () => [new Special(P.timerE(1), [P.intervalE(1, 1), 42, undefined])],
  firstToCustomPromise: ({ s }) => [Promise, observable(s)],
  firstToPromise: ({ s }) => [observable(s)],
  idOf: ({ s }) => [observable(s)],
  log: ({ s }) => ['label', observable(s)],
  modifyB: () => [double, atom()],
  named: ({ s }) => ['name', observable(s)],
  onCleanup: () => [nothing],
  onEnd: ({ s }) => [nothing, observable(s)],
  onError: ({ s }) => [nothing, observable(s)],
  onValue: ({ s }) => [nothing, observable(s)],
  plug: ({ s }) => [s, new Special(P.receiverE(), [42, P.zeroE(), P.constantB(1)])],
  scope: () => [nothing],
  sendEnd: () => [receiver()],
  sendError: () => [anyValue('offline'), receiver()],
  sendEvent: () => [anyValue(1), receiver()],
  setB: () => [anyValue(1), atom()],
  setClock: () => [new Special(undefined, [undefined, Date, { now: Date.now }])],
  setErrorHandler: () => [nothing],
  subscribe: ({ s }) => [new Special({}, [nothing, s, { next: 1 }, null]), observable(s)],
  toArrayPromise: ({ s }) => [s],
  toAsyncIterable: ({ s }) => [observable(s)],
  toCustomPromise: ({ s }) => [Promise, s],
  toMermaid: ({ s }) => [observable(s)],
  toObservable: ({ s }) => [observable(s)],
  toPromise: ({ s }) => [s],
  valueNow: ({ b }) => [b],
}

/** Nothing that these are given can be wrong. `chooseB` is `ifB`. */
export const unchecked =
  `atomB captureScope chooseB constantB emptyE endEvent errorE errorEvent flow forwardB
  forwardE isAtom isBehavior isEventStream isObservable isReceiver nextEvent oneE pipe receiverE
  zeroE`.split(/\s+/)

export const rightOf = (argument) => (argument instanceof Special ? argument.value : argument)

export function wrongsOf(argument) {
  if (argument instanceof Special) return argument.wrong
  if (P.isEventStream(argument)) return [P.constantB(1), 42, undefined, { _tag: 'EventStream' }]
  if (P.isBehavior(argument)) return [P.zeroE(), 42, undefined, { _tag: 'Behavior' }]
  if (typeof argument === 'number') return [P.zeroE(), '5', undefined, -1, NaN]
  if (typeof argument === 'function') return [P.zeroE(), 42, undefined, {}]
  return [P.zeroE(), true, undefined]
}
