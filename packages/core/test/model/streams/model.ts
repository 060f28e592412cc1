// Runs a script on the model: the order of steps, observers and time. It gives, for each action,
// what must be seen, and stops early where the laws leave the outcome open.

import { Graph, linkTo, Unspecified } from './graph.js'
import { ATOMS, pick, REACTIONS, STREAM_SOURCES } from './program.js'
import { END, isFailure } from './rules.js'

export function runOnModel(program) {
  const graph = new Graph()
  const sources = {
    streams: STREAM_SOURCES.map((kind) => graph.add(kind)),
    behaviors: Array.from({ length: ATOMS }, () => graph.add('atom', { held: 0 })),
  }
  const binder = sources.streams.at(-1)
  const scope = { open: true }
  const names = graph.build(program.scoped, graph.build(program.specs, sources, ''), 's', scope)

  let expected = { heard: {}, unhandled: [], racy: false }
  let now = 0
  let timers = []
  let reacting = false
  const observers = []
  /** Steps that wait: sends in line, sources with values ready, and what waits for a microtask. */
  const sends = []
  const drips = []
  const deferred = []

  const isLive = (node) => graph.awake.has(node) && !node.ended

  function givenBy(writes) {
    const given = new Map()
    for (const { does, to, value } of writes) {
      const source = sources.streams[to]
      const event = { send: { value }, error: { error: `E:sent(${value})` }, end: END }[does]
      if (does === 'set') sources.behaviors[to].held = value
      else if (source === binder && !isLive(binder)) continue
      else given.set(source, [...(given.get(source) ?? []), event])
      if (does === 'error') graph.thrown.push(event)
    }
    return given
  }

  function tell(observer) {
    const isBehavior = observer.kind === 'behaviors'
    for (const event of isBehavior ? graph.changesAlong(observer) : graph.along(observer)) {
      if ('error' in event && !isBehavior && !observer.handlesErrors) continue
      ;(expected.heard[observer.id] ??= []).push(event.value ?? event.error ?? 'end')
      if ('error' in event) event.taken = true
      if ('value' in event && observer.reactions-- > 0) {
        const { reaction } = observer
        reactions.push(() => givenBy([{ ...reaction, value: (reaction.value + event.value) % 7 }]))
      }
    }
  }
  let reactions = []

  /** One step or, with nothing given, one change to the shape of the graph. */
  function step(given) {
    graph.evaluate(given)
    for (const [source, events] of given ?? [])
      if (source.op === 'receiver' && events.includes(END)) source.ended = true
    graph.observers.forEach(tell)
    const { fresh, woken, racy } = graph.sweep()
    graph.observers = graph.observers.filter((observer) => !observer.told)
    expected.racy ||= racy && !!given

    const late = fresh.filter(([link]) => link.source.ended)
    const ready = woken.filter((node) => node.op === 'fromArrayE' && !node.ended)
    // Several of these go in the order that things woke, which only one cause fixes.
    const causes = new Set(fresh.map(([, cause]) => cause))
    if ((late.length > 1 || ready.length > 1) && causes.size > 1) throw new Unspecified()

    const endings = late.map(
      ([link]) =>
        () =>
          new Map([[link, [END]]]),
    )
    const begun = ready.map((node) => (node.drip = { node, yields: true }))
    if (given) {
      sends.push(...endings, ...reactions.splice(0))
      for (const drip of begun.reverse()) drips.push(Object.assign(drip, { yields: !sends.length }))
    } else {
      sends.push(...reactions.splice(0))
      deferred.push(...endings.map((ending) => () => sends.push(ending)))
      deferred.push(...begun.map((drip) => () => drips.push(drip)))
    }

    timers = timers.filter((timer) => isLive(timer.node))
    const asked = graph.delays.splice(0).filter((timer) => isLive(timer.node))
    for (const timer of asked) timer.due = now + 1 + timer.node.spec.k
    if (asked.some((a) => asked.some((b) => a.due === b.due && a.node !== b.node)))
      throw new Unspecified()
    timers = [...timers, ...asked].sort((a, b) => a.due - b.due)
  }

  function drain() {
    for (;;) {
      const drip = drips.at(-1)
      if (drip && (!isLive(drip.node) || drip.node.drip !== drip)) drips.pop()
      else if (drip && !(drip.yields && sends.length)) {
        const { node } = drip
        const index = (node.index = (node.index ?? -1) + 1)
        step(new Map([[node, [index < node.spec.a % 3 ? { value: node.spec.k + index } : END]]]))
      } else if (sends.length) step(sends.shift()())
      else return
    }
  }

  function advance(ms) {
    const until = now + ms
    for (;;) {
      if (deferred.length) deferred.shift()()
      else if (timers[0]?.due <= until) {
        const timer = timers.shift()
        now = timer.due
        step(new Map([[timer.node, [timer.event]]]))
      } else break
      drain()
    }
    now = until
  }

  function observe(action) {
    const observer = linkTo(pick(names[action.kind], action.what), {
      ...action,
      observes: true,
      id: observers.length,
      reactions: action.reaction && !reacting ? REACTIONS : 0,
    })
    reacting ||= !!action.reaction
    observers.push(observer)
    graph.observers.push(observer)
    step()
  }

  function read(node) {
    graph.evaluate()
    graph.unsure = false
    const value = graph.of(node)
    expected.read = graph.unsure ? 'anything' : isFailure(value) ? value.error : value
    graph.sweep()
  }

  function act(action) {
    if (action.does === 'observe') observe(action)
    else if (action.does === 'advance') advance(action.ms)
    else if (action.does === 'read') read(pick(names.behaviors, action.what))
    else if (action.does === 'close' || action.does === 'stop') {
      const stopped = observers[action.which % observers.length]
      graph.observers = graph.observers.filter((observer) => observer !== stopped)
      if (action.does === 'close') scope.open = false
      step()
    } else step(givenBy(action.writes ?? [action]))
    drain()
  }

  const trace = []
  try {
    step()
    for (const action of program.script) {
      expected = { heard: {}, racy: false }
      graph.calls = []
      graph.thrown = []
      graph.wokeBriefly = false
      act(action)
      trace.push({
        ...expected,
        calls: graph.wokeBriefly || expected.read === 'anything' ? undefined : graph.calls,
        thrown: graph.thrown.map((event) => event.error),
        unhandled: graph.thrown.filter((event) => !event.taken).map((event) => event.error),
        bound: isLive(binder),
        openScopes: graph.openScopes(),
        timers: timers.length,
      })
    }
  } catch (error) {
    if (!(error instanceof Unspecified)) throw error
  }
  return trace
}
