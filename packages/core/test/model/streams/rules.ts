// The model's meaning of each operator: what it gives in a step, from all that its inputs gave.
//
// A stream gives a list of events: { value }, { error } or END. A Behavior gives a number, or a
// failure, { error }, which stays the same object for as long as its cause stays the same.

export const END = { end: true }
export const isFailure = (value) => typeof value === 'object'
export const eventOf = (value) => (isFailure(value) ? { error: value.error } : { value })

/** Passes errors and the end on, and lets `onValue` turn each value into events. */
const eachValue = (events, onValue) =>
  events.flatMap((event) => ('value' in event ? onValue(event.value) : [event]))

const hasValue = (events) => events.some((event) => 'value' in event)

/** `run` is the node's function, giving an event: its result, or what it threw. */
export const streamRules = {
  mapE: (node, [a], run) => eachValue(a, (value) => [run(value)]),

  filterE: (node, [a], run) =>
    eachValue(a, (value) => {
      const answer = run(value)
      return 'error' in answer ? [answer] : answer.value % 2 ? [{ value }] : []
    }),

  collectE: (node, [a], run) =>
    eachValue(a, (value) => {
      const result = run(value, node.total ?? 0)
      node.total = result.value ?? node.total
      return [result]
    }),

  takeE: (node, [a]) =>
    eachValue(a, (value) => {
      node.taken = (node.taken ?? 0) + 1
      return node.taken > node.spec.k % 3 ? [{ value }, END] : [{ value }]
    }),

  mergeE: (node, inputs) =>
    inputs.flatMap((events, slot) =>
      events.filter((event) => event !== END || (node.over ??= new Set()).add(slot).size === 3),
    ),

  zipE(node, inputs, run) {
    const queues = (node.queues ??= [[], []])
    const over = (node.over ??= new Set())
    const out = []
    for (const [slot, events] of inputs.entries())
      for (const event of events) {
        if (event === END) over.add(slot)
        else if ('error' in event) out.push(event)
        else queues[slot].push(event.value)
        if (queues.every((queue) => queue.length))
          out.push(run(...queues.map((each) => each.shift())))
        if ([...over].some((each) => !queues[each].length)) return [...out, END]
      }
    return out
  },

  snapshotWithE: (node, [a, y], run) =>
    eachValue(a, (value) => [isFailure(y) ? eventOf(y) : run(value, y)]),

  takeUntilE(node, [stopper, a]) {
    const first = stopper.findIndex((event) => 'value' in event)
    return hasValue(stopper)
      ? [...stopper.slice(0, first), END]
      : [...stopper.filter((event) => event !== END), ...a]
  },

  mapErrorE: (node, [a]) =>
    a.map((event) => {
      if (!('error' in event)) return event
      event.taken = true
      return { value: node.spec.k }
    }),
}

/** Which of a node's references are streams (a, b, c) and which are Behaviors (x, y, z), in order. */
export const inputsOf = {
  fromArrayE: '',
  mergeE: 'abc',
  zipE: 'ab',
  snapshotWithE: 'ay',
  takeUntilE: 'ba',
  changes: 'x',
  mapB: 'x',
  liftB: 'xy',
  ifB: 'xyz',
  switchMapB: 'x',
  deriveB: 'x',
  catchB: 'x',
}

/** Operators whose later results depend on the events that they have had. */
export const remembers = (op) =>
  ['binder', 'collectE', 'takeE', 'takeUntilE', 'zipE', 'scanB', 'startsWith'].includes(op)

/** Operators that drop something when they sleep. */
export const resets = (op) => /^(flatMap|switchMap|delay|fromArray)/.test(op)
