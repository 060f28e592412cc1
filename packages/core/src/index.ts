/**
 * Event streams and Behaviors, and the operators that connect them.
 *
 * @module pikelet
 */

export { flow, pipe } from './pipe.js'

export { isAtom, isBehavior, isEventStream, isObservable, isReceiver } from './define/record.js'
export type * from './define/signatures.js'
export type * from './define/types.js'
export type { Clock } from './engine/clock.js'
export type { Stop } from './engine/stop.js'
export type { Cases, Matched } from './parts/matching.js'
export type { Sink } from './parts/bound.js'

export { batch } from './observe/batch.js'
export { captureScope } from './observe/captureScope.js'
export { log } from './observe/log.js'
export { detachedScope, onCleanup, scope } from './observe/scope.js'
export { setClock, setErrorHandler } from './observe/settings.js'
export { traceB } from './observe/traceB.js'
export { traceE } from './observe/traceE.js'
export { type Observer, onEnd, onError, onValue, subscribe } from './observe/subscribe.js'

export { fromArrayE } from './source/fromArrayE.js'
export { fromBinderE } from './source/fromBinderE.js'
export { errorE, oneE } from './source/oneE.js'
export { plug } from './source/plug.js'
export { receiverE, sendEnd, sendError, sendEvent } from './source/receiverE.js'
export { repeatE } from './source/repeatE.js'
export { retryE, type RetryOptions } from './source/retryE.js'
export { emptyE, zeroE } from './source/zeroE.js'

export { changes } from './stream/changes.js'
export { collectE, diffE, foldE } from './stream/collectE.js'
export { concatE, mapEndE } from './stream/concatE.js'
export { andE, condE, ifE, orE } from './stream/condE.js'
export {
  attemptE,
  endOnErrorE,
  errorsE,
  flatMapErrorE,
  mapErrorE,
  skipErrorsE,
} from './stream/errors.js'
export { filterE } from './stream/filterE.js'
export { filterMapE } from './stream/filterMapE.js'
export { filterRepeatsByE, filterRepeatsE } from './stream/filterRepeatsE.js'
export {
  flatMapConcatE,
  flatMapE,
  flatMapFirstE,
  flatMapLatestE,
  flatMapLimitE,
} from './stream/flatMapE.js'
export { groupByE, groupByLimitE } from './stream/groupByE.js'
export { holdWhenE } from './stream/holdWhenE.js'
export { constantE, mapE, notE } from './stream/mapE.js'
export {
  dematerializeE,
  endEvent,
  errorEvent,
  materializeE,
  nextEvent,
  type StreamEvent,
  type Transition,
  withStateMachineE,
} from './stream/materializeE.js'
export { mergeE } from './stream/mergeE.js'
export { mergeWithE } from './stream/mergeWithE.js'
export { switchE } from './stream/switchE.js'
export { prependE, valuesE } from './stream/prependE.js'
export { skipE, skipFirstE, skipUntilE, skipWhileE } from './stream/skipE.js'
export { slidingWindowB, slidingWindowE } from './stream/slidingWindowE.js'
export { snapshotE, snapshotWithE } from './stream/snapshotE.js'
export { lastE, onceE, takeE, takeUntilE, takeWhileE } from './stream/takeE.js'
export { tapE, tapEndE, tapErrorE } from './stream/tapE.js'
export { type Streams, zipE, zipWithE } from './stream/zipE.js'

export { atomB, modifyB, setB } from './behavior/atomB.js'
export { attemptB } from './behavior/attemptB.js'
export { catchB } from './behavior/catchB.js'
export { deriveB, type Get } from './behavior/deriveB.js'
export { matchB } from './behavior/matchB.js'
export { matchOnB } from './behavior/matchOnB.js'
export { type Present, whenB } from './behavior/whenB.js'
export { awaitingB } from './behavior/awaitingB.js'
export { filterRepeatsByB } from './behavior/filterRepeatsByB.js'
export { flatScanB, type FlatScanner } from './behavior/flatScanB.js'
export { forwardB, forwardE } from './behavior/forward.js'
export { fromSampleB } from './behavior/fromSampleB.js'
export { andB, chooseB, condB, ifB, notB, orB } from './behavior/ifB.js'
export { loopB, recE } from './behavior/loop.js'
export { constantB, liftB, mapB } from './behavior/mapB.js'
export { mapKeyedB } from './behavior/mapKeyedB.js'
export { selectorB } from './behavior/selectorB.js'
export { scanB, startsWith, updateB } from './behavior/startsWith.js'
export { switchB, switchMapB } from './behavior/switchB.js'
export {
  decodeB,
  type Decoded,
  type Filled,
  type Template,
  templateB,
} from './behavior/templateB.js'
export { valueNow } from './behavior/valueNow.js'
export { type Lens, type View, viewB } from './behavior/viewB.js'

export { blindB, blindE } from './time/blindE.js'
export {
  type BufferOperator,
  type BufferTime,
  bufferWithCountE,
  bufferWithTimeE,
  bufferWithTimeOrCountE,
} from './time/bufferE.js'
export { calmB, calmE } from './time/calmE.js'
export { delayB, delayE, delayFromB } from './time/delayE.js'
export {
  fromPollE,
  intervalE,
  laterE,
  repeatedlyE,
  sequentiallyE,
  type TimedValue,
  type TimedValues,
} from './time/intervalE.js'
export { bufferingThrottleE, throttleB, throttleE } from './time/throttleE.js'
export { disableTimer, timerB, timerE } from './time/timerE.js'

export { fromAsyncIterableE, toAsyncIterable } from './interop/asyncIterable.js'
export { fromCallbackE, fromNodeCallbackE } from './interop/fromCallbackE.js'
export { type Emitter, type EventOf, fromEventE, type ListenOptions } from './interop/fromEventE.js'
export { fromPromiseE } from './interop/fromPromiseE.js'
export {
  fromObservableE,
  type InteropObservable,
  type Subscribable,
  type Subscriber,
  toObservable,
} from './interop/observable.js'
export {
  firstToCustomPromise,
  firstToPromise,
  toArrayPromise,
  toCustomPromise,
  toPromise,
} from './interop/toPromise.js'

export { describe, toMermaid } from './inspect/describe.js'
export { depsOf, type Description, descriptionOf, idOf, named } from './inspect/description.js'
