import {
  atomB,
  type Behavior,
  detachedScope,
  type EventStream,
  fromBinderE,
  isObservable,
  type Observable,
  receiverE,
  sendEnd,
  sendError,
  sendEvent,
  setB,
  setClock,
  type Sink,
} from '@pikelet/core'
import { describedAs, wrongArgument } from '@pikelet/core/extend'
import { badDiagram, type Diagram, type Legend, parse } from './diagram.js'
import { ANY_ERROR, mismatch } from './mismatch.js'
import { type Play, player } from './player.js'
import { record } from './record.js'
import { EndlessTimers, type VirtualClock, virtualClock } from './virtualClock.js'

/**
 * What `marbles` gives its function. `error` is what each `#` of a diagram stands for.
 *
 * @category Testing
 */
export interface Marbles {
  /** A stream that fires as drawn from time 0, whether or not it is observed. */
  readonly stream: <A = string>(
    diagram: string,
    legend?: Legend<A>,
    error?: unknown,
  ) => EventStream<A>
  /**
   * A stream whose diagram begins when it is first observed, as a request does. Make a new one for
   * each inner stream of an operator such as `flatMapE`.
   */
  readonly cold: <A = string>(
    diagram: string,
    legend?: Legend<A>,
    error?: unknown,
  ) => EventStream<A>
  /** A Behavior. Its diagram begins with its first value, and has no `|` or `#`. */
  readonly behavior: <A = string>(diagram: string, legend?: Legend<A>) => Behavior<A>
  /**
   * Observes `actual`, and compares it with the diagram at the end of the test. Without `error`,
   * `#` matches any error.
   */
  readonly expect: <A>(
    actual: Observable<A>,
    diagram: string,
    legend?: Legend<NoInfer<A>>,
    error?: unknown,
  ) => void
}

/** Compares what happened before the time `until`, and says what was wrong. */
type Comparison = (until: number) => string | undefined

type Read = <A>(diagram: string, legend?: Legend<A>, error?: unknown) => Diagram<A>

function sources(read: Read, play: Play): Omit<Marbles, 'expect'> {
  return {
    stream<A>(diagram: string, legend?: Legend<A>, error: unknown = new Error('#')) {
      const receiver = receiverE<A>()
      play(read(diagram, legend, error).events, {
        next: (value) => sendEvent(value, receiver),
        error: (sent) => sendError(sent, receiver),
        end: () => sendEnd(receiver),
      })
      return describedAs('stream', [diagram], receiver)
    },
    cold<A>(diagram: string, legend?: Legend<A>, error: unknown = new Error('#')) {
      const { events } = read(diagram, legend, error)
      return describedAs(
        'cold',
        [diagram],
        fromBinderE<A>((sink) => play(events, sink)),
      )
    },
    behavior<A>(diagram: string, legend?: Legend<A>) {
      const [first, ...changes] = read(diagram, legend).events
      if (first?._tag !== 'Next' || first.time > 0)
        throw badDiagram(diagram, 'a Behavior begins with a value')
      if (changes.some(({ _tag }) => _tag !== 'Next'))
        throw badDiagram(diagram, 'a Behavior has only values, and no | or #')
      const atom = atomB(first.value)
      play(changes, { next: (value) => setB(value, atom) } as Sink<A>)
      return describedAs('behavior', [diagram], atom)
    },
  }
}

/** Runs time out, and returns how much of it to compare: all, unless a timer repeats for ever. */
function runOut(clock: VirtualClock, frames: number): number {
  clock.advance(frames)
  try {
    clock.runAll(10_000)
    return Infinity
  } catch (error) {
    if (error instanceof EndlessTimers) return frames
    throw error
  }
}

/**
 * Tests with marble diagrams, on a virtual clock and in a scope of its own. It throws an error that
 * shows both diagrams if an expectation fails, so it suits any test runner.
 *
 * A character is one millisecond: `-` is nothing, `|` the end, `#` an error, and any other a value.
 * A group such as `(ab)` also takes one millisecond, and spaces take no time. In each millisecond
 * the operators' timers run first. Then all the diagrams' events for that millisecond fire in one
 * step.
 *
 * Time runs until no timer is left. If 10,000 timers fire after the longest diagram has ended,
 * `marbles` assumes that a timer repeats for ever, and compares only up to the end of that diagram.
 *
 * @example
 * marbles(({ stream, expect }) => {
 *   const typed = stream('ab----c---|')
 *   expect(calmE(2, typed), '---b----c-|')
 * })
 * @category Testing
 */
export function marbles(run: (tools: Marbles) => void): void {
  if (typeof run !== 'function') throw wrongArgument('marbles', 'a function', run)
  const clock = virtualClock()
  const comparisons: Comparison[] = []
  let frames = 0
  let finished = false

  const read: Read = (text, legend, error) => {
    if (finished) throw new Error(`marbles had finished when it got the diagram "${text}"`)
    const diagram = parse(text, legend, error)
    frames = Math.max(frames, diagram.frames)
    return diagram
  }

  const expect: Marbles['expect'] = (actual, diagram, legend, error = ANY_ERROR) => {
    if (!isObservable(actual))
      throw wrongArgument('marbles', 'an EventStream or a Behavior to compare', actual)
    const wanted = read(diagram, legend, error)
    const { events } = record(actual)
    const heading = `marbles: expectation ${comparisons.length + 1} does not match its diagram`
    comparisons.push((until) => {
      const lines = mismatch(
        wanted,
        events.filter(({ time }) => time < until),
        legend,
      )
      return lines && `${heading}\n${lines}`
    })
  }

  const restore = setClock(clock)
  try {
    const [, stop] = detachedScope(() => {
      const result: unknown = run({ ...sources(read, player(clock)), expect })
      if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function')
        throw new TypeError('marbles expected a function that is not async: its time is virtual')
      if (!comparisons.length) throw new Error('marbles has nothing to compare: call its expect')
      const until = runOut(clock, frames)
      const failures = comparisons.flatMap((compare) => compare(until) ?? [])
      if (failures.length) throw new Error(failures.join('\n\n'))
    })
    stop()
  } finally {
    finished = true
    restore()
  }
}
