import {
  atomB,
  concatE,
  errorE,
  flatMapLatestE,
  fromArrayE,
  fromObservableE,
  fromSampleB,
  mapB,
  oneE,
  receiverE,
  repeatE,
  scope,
  sendError,
  sendEvent,
  takeE,
  toArrayPromise,
  toObservable,
} from '@pikelet/core'
import * as Rx from 'rxjs'
import {
  boom,
  clock,
  END,
  failed,
  outcome,
  port,
  sendAll,
  takeReported,
  throwing,
  useVirtualTime,
  watch,
} from '../operators/support.js'

useVirtualTime()

function rxWatch(observable) {
  const seen = []
  const subscription = observable.subscribe({
    next: (value) => seen.push(value),
    error: (error) => seen.push(failed(error)),
    complete: () => seen.push(END),
  })
  return { seen, subscription }
}

describe('from RxJS', () => {
  test('values and the end, though none inside the call that observes', () => {
    const { seen } = watch(fromObservableE(Rx.of(1, undefined)))
    expect(seen).toEqual([])
    clock.runAll()
    expect(seen).toStrictEqual([1, undefined, END])
  })

  test('an error, which ends the stream', () => {
    const subject = new Rx.Subject()
    const { seen } = watch(fromObservableE(subject))
    subject.next(1)
    subject.error(undefined)
    expect(seen).toStrictEqual([1, failed(undefined), END])
    expect(outcome(fromObservableE(Rx.throwError(() => boom)))).toEqual([failed(boom), END])
  })

  test('one subscription serves all observers, and lasts while the stream is awake', () => {
    const history = []
    const events = fromObservableE(
      Rx.NEVER.pipe(
        Rx.tap({ subscribe: () => history.push('on'), finalize: () => history.push('off') }),
      ),
    )
    expect(history).toEqual([])
    for (const { stop } of [watch(events), watch(events)]) stop()
    watch(events)
    expect(history).toEqual(['on', 'off', 'on'])
  })

  test('takeE stops an endless synchronous source that subscribes on a scheduler', async () => {
    const made = jest.fn()
    const endless = Rx.range(0, Infinity).pipe(Rx.tap(made), Rx.subscribeOn(Rx.asapScheduler))
    expect(await toArrayPromise(takeE(2, fromObservableE(endless)))).toEqual([0, 1])
    expect(made).toHaveBeenCalledTimes(2)
  })

  test('a switch unsubscribes', () => {
    const [old, latest, chosen] = [new Rx.Subject(), new Rx.BehaviorSubject('now'), receiverE()]
    const { seen } = watch(flatMapLatestE(fromObservableE, chosen))
    sendAll([old, latest], chosen)
    expect([old.observed, latest.observed, seen]).toEqual([false, true, ['now']])
  })

  test('a subscribable that goes on after its end is ignored', () => {
    const unruly = {
      subscribe({ next, error, complete }) {
        for (const call of [next, complete, next, error, complete]) call(1)
        return { unsubscribe() {} }
      },
    }
    expect(outcome(fromObservableE(unruly))).toEqual([1, END])
  })
})

describe('to RxJS', () => {
  test('values and the end', () => {
    const { seen } = rxWatch(Rx.from(toObservable(fromArrayE([1, 2]))).pipe(Rx.map((n) => n * 10)))
    clock.runAll()
    expect(seen).toEqual([10, 20, END])
  })

  test('the first error, which stops the observing', () => {
    const source = port()
    const { seen } = rxWatch(Rx.from(toObservable(source.events)))
    source.sink.error(boom)
    expect([seen, source.awake]).toEqual([[failed(boom)], false])
  })

  test('unsubscribing puts the stream to sleep, and a closing scope does not', () => {
    const source = port()
    const [{ subscription }, close] = scope(() => rxWatch(Rx.from(toObservable(source.events))))
    close()
    expect(source.awake).toBe(true)
    subscription.unsubscribe()
    expect(source.awake).toBe(false)
  })

  test('take stops an endless stream', () => {
    const { seen } = rxWatch(Rx.from(toObservable(repeatE(oneE))).pipe(Rx.take(2)))
    clock.runAll()
    expect(seen).toEqual([0, 1, END])
  })

  test('a Behavior gives its value at once, and is let go by a take that wants no more', () => {
    const cleanup = jest.fn()
    const { seen } = rxWatch(
      Rx.from(
        toObservable(
          fromSampleB(
            () => 1,
            () => cleanup,
          ),
        ),
      ).pipe(Rx.take(1)),
    )
    expect([seen, cleanup.mock.calls.length]).toEqual([[1, END], 1])
  })

  test('a failed Behavior is an error', () => {
    expect(rxWatch(Rx.from(toObservable(mapB(throwing, atomB(0))))).seen).toEqual([failed(boom)])
  })

  test('a subscriber may be a function, or nothing, and then an error is reported', () => {
    const [source, next] = [receiverE(), jest.fn()]
    toObservable(source).subscribe(next)
    const bare = toObservable(source).subscribe()
    sendEvent(1, source)
    bare.unsubscribe()
    sendError(boom, source)
    expect([next.mock.calls, takeReported()]).toEqual([[[1]], [boom]])
  })
})

test('there and back', () => {
  const back = fromObservableE(Rx.from(toObservable(concatE(fromArrayE([1, 2]), errorE(boom)))))
  expect(outcome(back)).toEqual([1, 2, failed(boom), END])
})
