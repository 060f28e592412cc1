// The model's graph. It has no ranks and no dirty flags: in each step it works out everything that
// is awake from scratch, by recursion, and afterwards finds what is still awake by a search.

import { build, compute, hasState, pick } from './program.js'
import { END, eventOf, inputsOf, isFailure, remembers, resets, streamRules } from './rules.js'

/** The laws allow more than one outcome from here on, so there is nothing left to compare. */
export class Unspecified extends Error {}

const isBehavior = (node) => /^(atom|startsWith|\w+B)$/.test(node.op)
const isState = (node) => /^(scanB|startsWith|switchMapB)$/.test(node.op)
const isOpen = (scope) => !scope || (scope.open && isOpen(scope.parent))
const isWithin = (scope, outer) => !!scope && (scope === outer || isWithin(scope.parent, outer))
export const linkTo = (source, more = {}) => ({ source, live: false, ...more })

export class Graph {
  nodes = []
  observers = []
  scopes = []
  awake = new Set()
  /** What has been worked out in this step. */
  known = new Map()
  /** What the outside gives in this step: events for a source, or the end for one late link. */
  given = new Map()
  calls = []
  thrown = []
  /** Timers that nodes have asked for in this step. */
  delays = []
  /** How often a switch or a `deriveB` has chosen an input. */
  choicesMade = 0

  add(op, fields = {}) {
    const node = { op, links: [], inners: [], waiting: [], pending: 0, ...fields }
    this.nodes.push(node)
    return node
  }

  build(specs, outer, path, scope) {
    return build(specs, outer, path, (spec, label, names) => {
      const named = (letter) =>
        'abc'.includes(letter)
          ? pick(names.streams, spec[letter])
          : pick(names.behaviors, spec['abc'['xyz'.indexOf(letter)]])
      const links = [...(inputsOf[spec.op] ?? 'a')].map((letter) => linkTo(named(letter)))
      const choices = [named('z'), named('y')]
      return this.add(spec.op, { spec, label, names, scope, links, choices, held: spec.k })
    })
  }

  run(node, ...args) {
    this.calls.push(`${node.label}(${args})`)
    try {
      return { value: compute(node.spec, node.label, ...args) }
    } catch (error) {
      const event = { error }
      this.thrown.push(event)
      return event
    }
  }

  /** What a node gives in this step. */
  of(node) {
    if (!this.known.has(node))
      this.known.set(node, isBehavior(node) ? this.valueOf(node) : this.eventsOf(node))
    return this.known.get(node)
  }

  /** The events that come along a link. One that was not there when the step began has none. */
  along(link) {
    if (!link.live || link.told) return []
    const events = this.given.get(link) ?? this.of(link.source)
    link.told = events.includes(END)
    return events
  }

  /** A Behavior as events: the errors that reached it, if it is state, and then its change. */
  changesAlong(link) {
    const value = this.of(link.source)
    const errors = link.live ? (link.source.errors ?? []) : []
    const changed = link.shown !== value
    link.shown = value
    return changed ? [...errors, eventOf(value)] : errors
  }

  eventsOf(node) {
    if (node.ended || !this.awake.has(node)) return []
    const events = this.firedBy(node)
    node.ended = events.includes(END)
    return node.ended ? events.slice(0, events.indexOf(END) + 1) : events
  }

  firedBy(node) {
    if (!node.links.length) {
      node.touched = this.given.has(node)
      return this.given.get(node) ?? []
    }
    if (node.op === 'changes') return this.changesAlong(node.links[0])
    const inputs = node.links.map((link) =>
      isBehavior(link.source) ? this.of(link.source) : this.along(link),
    )
    node.touched = inputs.some((events) => events.length)
    if (node.op === 'delayE') return this.delay(node, inputs[0])
    if (node.op.startsWith('flatMap')) return this.flatMap(node, inputs[0])
    return streamRules[node.op](node, inputs, (...args) => this.run(node, ...args))
  }

  delay(node, events) {
    const due = this.given.get(node) ?? []
    const values = events.filter((event) => 'value' in event)
    this.delays.push(...values.map((event) => ({ node, event })))
    node.pending += values.length - due.length
    const done = node.links[0].told && !node.pending
    return [...due, ...events.filter((event) => 'error' in event), ...(done ? [END] : [])]
  }

  /** Runs a switching function: gives a link to the new inner, or else an event. */
  open(node, value) {
    const choice = this.run(node, value)
    if ('error' in choice) return choice
    const { specs, result, gives } = node.spec.inners[choice.value % 2]
    const isSwitch = node.op === 'switchMapB'
    if (gives === 'value' && !isSwitch) return { value }
    const scope = { open: true, parent: node.scope?.maker && node.scope, maker: node }
    const names = this.build(specs, node.names, `${node.label}/${choice.value % 2}.`, scope)
    const kind = isSwitch || gives === 'behavior' ? 'behaviors' : 'streams'
    const link = linkTo(pick(names[kind], result), { scope })
    this.scopes.push(scope)
    this.choicesMade++
    node.inners.push(link)
    return link
  }

  discard(node, links = node.inners) {
    for (const link of links) link.scope.open = false
    node.inners = node.inners.filter((link) => !links.includes(link))
  }

  flatMap(node, events) {
    const out = []
    const open = (value) => {
      const result = this.open(node, value)
      if (!result.source) out.push(result)
    }
    for (const event of events) {
      if ('error' in event) out.push(event)
      if (!('value' in event)) continue
      if (node.op === 'flatMapLatestE') this.discard(node)
      if (node.op === 'flatMapE' || !node.inners.length) open(event.value)
      else if (node.op === 'flatMapConcatE') node.waiting.push(event.value)
    }
    const heard = new Set()
    for (let link; (link = node.inners.find((each) => !heard.has(each))); heard.add(link)) {
      const fired = isBehavior(link.source) ? this.changesAlong(link) : this.along(link)
      out.push(...fired.filter((event) => event !== END))
      if (link.told) {
        // Unlike one that is switched away from, an inner that ends has its whole last step.
        this.evaluateAll((each) => isWithin(each.scope, link.scope))
        this.discard(node, [link])
      }
      while (node.waiting.length && !node.inners.length) open(node.waiting.shift())
    }
    return node.links[0].told && !node.inners.length ? [...out, END] : out
  }

  valueOf(node) {
    if (node.op === 'atom') return node.held
    if (node.spoiled) this.unsure = true
    if (node.op === 'scanB' || node.op === 'startsWith') return this.fold(node)
    const inputs = node.links.map((link) => this.of(link.source))
    if (node.op === 'deriveB') inputs.push(...this.choose(node, inputs[0]))
    const same = node.inputs?.every((input, slot) => input === inputs[slot])
    node.inputs = inputs
    if (node.op === 'ifB') return isFailure(inputs[0]) ? inputs[0] : inputs[inputs[0] ? 1 : 2]
    if (node.op === 'switchMapB') return this.switch(node, inputs[0], same)
    if (node.op === 'catchB') return isFailure(inputs[0]) ? node.spec.k : inputs[0]
    const catches = node.op === 'deriveB' && node.spec.k % 2 === 0
    const args = inputs.map((each, slot) =>
      catches && slot && isFailure(each) ? node.spec.k : each,
    )
    const result = args.find(isFailure) ?? this.run(node, ...args)
    if (!same) node.last = result.value ?? result
    return node.last
  }

  /** Links the second input of a `deriveB`, if it gets that far, and gives its value in a list. */
  choose(node, first) {
    const source = isFailure(first) ? undefined : node.choices[first % 2]
    if (node.inners[0]?.source !== source) {
      node.inners = source ? [linkTo(source, { scope: {} })] : []
      this.choicesMade++
    }
    return source ? [this.of(source)] : []
  }

  fold(node) {
    const events = this.along(node.links[0])
    node.touched = events.length > 0
    node.errors = []
    for (const event of events) {
      const result =
        'value' in event && node.op === 'scanB' ? this.run(node, node.held, event.value) : event
      if ('error' in result) node.errors.push(result)
      node.held = result.value ?? node.held
    }
    return node.held
  }

  switch(node, value, same) {
    if (!this.awake.has(node) && hasState([node.spec])) this.unsure = true
    if (!same) {
      this.discard(node)
      node.last = isFailure(value) ? value : this.open(node, value)
    }
    return node.last.source ? this.of(node.last.source) : node.last
  }

  /** Whether a node still exists: nothing outside an inner can name what was made in it. */
  exists = (node) => !node.scope?.maker || isOpen(node.scope)

  /** Begins a step, and works out all that is awake. A maker comes before what it made. */
  evaluate(given = new Map()) {
    this.known = new Map()
    this.given = given
    for (const node of this.nodes) node.touched = false
    this.evaluateAll(() => true)
  }

  evaluateAll(wanted) {
    for (const node of this.nodes.filter(wanted))
      if (this.awake.has(node) && this.exists(node)) this.of(node)
  }

  /** Visits everything that an observer or live state needs, and each link on the way. */
  search(follows, onLink = (link, cause) => [link, cause]) {
    const found = new Set()
    const visit = (node, cause) => {
      if (found.has(node)) return
      found.add(node)
      for (const link of [...node.links, ...node.inners]) {
        if (!follows(node, link)) continue
        const because = link.live ? undefined : (cause ?? node)
        onLink(link, because)
        visit(link.source, because)
      }
    }
    for (const node of this.nodes) if (isState(node) && isOpen(node.scope)) visit(node, undefined)
    for (const link of this.observers) {
      onLink(link, link)
      visit(link.source, link.live ? undefined : link)
    }
    return found
  }

  /**
   * Ends a step: finds what is awake now. Gives the links that are new, each with what caused it,
   * and tells whether anything may have gone to sleep before it had its turn.
   */
  sweep() {
    const before = this.awake
    let links
    for (let changed = true; changed;) {
      links = new Map()
      const awake = this.search(
        (node) => !node.ended,
        (link, cause) => links.set(link, cause),
      )
      const chosen = this.choicesMade
      for (const node of awake) if (isBehavior(node)) this.of(node)
      if (this.choicesMade > chosen) continue
      const dozing = this.nodes.filter(
        (node) => (!awake.has(node) || node.ended) && node.inners.length,
      )
      // What a new inner woke may have run before its flat-map went to sleep.
      if (dozing.some((node) => node.inners.some((link) => !link.live))) this.wokeBriefly = true
      for (const node of dozing) this.discard(node)
      changed = dozing.length > 0
      this.next = awake
    }
    const awake = this.next

    const steady = this.search((node, link) => link.live && !(node.op === 'takeE' && node.ended))
    const unsteady = [...before].filter((node) => !steady.has(node))
    for (const node of unsteady)
      if (node.touched && (remembers(node.op) || node.ended)) node.spoiled = true
    // What one user let go of and another took up may or may not have slept in between.
    const kept = this.search((node, link) => link.live && !node.ended)
    if ([...before].some((node) => resets(node.op) && awake.has(node) && !kept.has(node)))
      throw new Unspecified()
    if ([...awake].some((node) => node.spoiled)) throw new Unspecified()

    const fresh = [...links].filter(([link]) => !link.live)
    for (const node of this.nodes) {
      node.errors = []
      if (awake.has(node) && !node.ended) continue
      node.links = node.links.map((link) => linkTo(link.source))
      Object.assign(node, { waiting: [], pending: 0 })
      if (node.op === 'switchMapB') node.inputs = undefined
    }
    for (const [link] of fresh) {
      link.live = true
      if (isBehavior(link.source) && !link.observes) link.shown = this.of(link.source)
    }
    this.awake = awake
    this.nodes = this.nodes.filter(this.exists)
    return {
      fresh,
      woken: [...awake].filter((node) => !before.has(node)),
      racy: unsteady.length > 0,
    }
  }

  openScopes = () => this.scopes.filter(isOpen).length
}
