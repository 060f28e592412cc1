import {
  andB,
  calmB,
  changes,
  collectE,
  condB,
  constantE,
  delayE,
  delayFromB,
  filterE,
  filterMapE,
  holdWhenE,
  ifB,
  liftB,
  mapB,
  mapE,
  mergeE,
  modifyB,
  notB,
  orB,
  pipe,
  plug,
  type Receiver,
  scanB,
  sendEnd,
  sendError,
  sendEvent,
  setB,
  snapshotE,
  startsWith,
  switchB,
  switchE,
  switchMapB,
  takeUntilE,
  toPromise,
  updateB,
  valueNow,
  viewB,
  zipE,
  zipWithE,
} from '@pikelet/core'
import { type E, count, flags, inbox, level, name, numbers, on, todo, words } from './given.js'

// A stream where a Behavior belongs
// @ts-expect-error mapB takes a Behavior
mapB(String, numbers)
// @ts-expect-error in a pipe too
pipe(numbers, mapB(String))
// @ts-expect-error a stream has no value
valueNow(numbers)
// @ts-expect-error it is a stream already
changes(numbers)
// @ts-expect-error a stream has no value to take
snapshotE(words, numbers)
// @ts-expect-error a stream is no test
filterE(flags, numbers)
// @ts-expect-error a stream is no valve
holdWhenE(flags, numbers)
// @ts-expect-error a stream is no duration
delayE(numbers, words)
// @ts-expect-error the function must give a Behavior
switchMapB(() => words, count)
// @ts-expect-error it holds no Behavior
switchB(count)
// @ts-expect-error a stream is no test
ifB(flags, 1, 2)
// @ts-expect-error curried too
ifB(flags)
// @ts-expect-error a stream is no branch
ifB(on, numbers, 2)
// @ts-expect-error curried too
ifB(on)(1)(numbers)
// @ts-expect-error a stream is no test
condB([flags, 1])
// @ts-expect-error a stream is no result
condB([on, numbers])
// @ts-expect-error a stream has no value
andB(on, flags)
// @ts-expect-error a stream has no value
orB(flags, on)
// @ts-expect-error that is notE
notB(flags)
// @ts-expect-error a stream has no value
liftB((n) => n, numbers)
// @ts-expect-error nor has a receiver
liftB((a, b) => [a, b], count, inbox)
// @ts-expect-error curried too
liftB((n: number) => n)(numbers)
// @ts-expect-error a stream has no value
delayFromB(words, 1, name)

// A Behavior where a stream belongs
// @ts-expect-error mapE takes a stream
mapE(String, count)
// @ts-expect-error in a pipe too
pipe(count, filterE(Boolean))
// @ts-expect-error use changes
mergeE(numbers, count)
// @ts-expect-error use changes
zipE(numbers, count)
// @ts-expect-error it has a value already
startsWith(0, count)
// @ts-expect-error a Behavior is no stopper
takeUntilE(on, numbers)
// @ts-expect-error a Behavior never ends
toPromise(count)
// @ts-expect-error a rule takes a stream
updateB(0, [count, () => 1])

// Writing
// @ts-expect-error only a receiver takes sends
sendEvent(1, numbers)
// @ts-expect-error curried too
pipe(numbers, sendEvent(1))
// @ts-expect-error only a receiver takes errors
sendError('offline', numbers)
// @ts-expect-error what is made from a receiver is none
sendEnd(mapE(String, inbox))
// @ts-expect-error an atom is written by setB
sendEvent(1, level)
// @ts-expect-error the wrong type
sendEvent('one', inbox)
// @ts-expect-error curried too
pipe(inbox, sendEvent('one'))
// @ts-expect-error the wrong type
plug(words, inbox)
// @ts-expect-error only a receiver takes a plug
plug(numbers, numbers)
// @ts-expect-error only an atom is written
setB(1, count)
// @ts-expect-error a receiver is written by sendEvent
setB(1, inbox)
// @ts-expect-error the wrong type
setB('one', level)
// @ts-expect-error curried too
pipe(level, setB('one'))
// @ts-expect-error the wrong type
modifyB(String, level)
// @ts-expect-error only the view of an atom can be written
setB(1, viewB('length', name))
// @ts-expect-error no such key
viewB('colour', todo)
// @ts-expect-error curried too
pipe(todo, viewB('colour'))
// @ts-expect-error it would let strings in
export const wider: Receiver<number | string> = inbox

// Flapjax's data-first order
// @ts-expect-error the source goes last
mapE(numbers, String)
// @ts-expect-error the source goes last
filterE(numbers, Boolean)
// @ts-expect-error the source goes last
collectE(numbers, 0, () => 1)
// @ts-expect-error the source goes last
startsWith(numbers, 0)
// @ts-expect-error the source goes last
constantE(numbers, 1)
// @ts-expect-error the source goes last
delayE(numbers, 100)
// @ts-expect-error the source goes last
calmB(count, 100)
// @ts-expect-error the source goes last
snapshotE(numbers, count)
// @ts-expect-error the receiver goes last
sendEvent(inbox, 1)

// Functions that do not fit
pipe(
  // @ts-expect-error the events are strings
  words,
  mapE((n: number) => n),
)
pipe(
  numbers,
  // @ts-expect-error the accumulator is a number
  scanB(0, (sum) => String(sum)),
)
// @ts-expect-error the accumulator is a number
updateB(0, [words, (_, text) => text])
// @ts-expect-error the value is a string
liftB((n: number) => n, name)
// @ts-expect-error an argument is missing
liftB((a: number, b: number) => a + b, count)
// @ts-expect-error the second is a string
zipWithE((a: number, b: number) => a + b, numbers, words)
// @ts-expect-error it must give an Option
filterMapE((n) => n, numbers)
// @ts-expect-error the events are no streams
switchE(numbers)

// Records
// @ts-expect-error a look-alike is no stream
export const forged: E<number> = { _tag: 'EventStream' }
// @ts-expect-error there are no methods
numbers.mapE(String)
