// Everything that is known while inspecting. All who call `startInspecting` share one session.

import { type GraphEvent, graphView, watchGraph } from '@pikelet/core/extend'
import type { GraphNode, GraphObserver } from '../parts.js'
import { callText } from '../text/call.js'
import { ErrorOrigins } from './errorOrigins.js'
import { History } from './history.js'
import { addNodeInspection, wrapConsoleLog } from './logging.js'
import { Recorder } from './recorder.js'
import { UnobservedRequests } from './requests.js'
import { Subjects } from './subjects.js'
import { WeakList } from './weakList.js'

/** One caller's share of the session. */
export interface User {
  readonly steps: number
  readonly log: ((message: string) => void) | undefined
}

let current: Session | undefined

export function currentSession(caller: string): Session {
  if (current) return current
  throw new Error(`${caller} has nothing to go on: call startInspecting first`)
}

/** Joins the session, or begins one. Call `leave` on it once. */
export function joinSession(user: User): Session {
  current ??= new Session()
  current.join(user)
  return current
}

export class Session {
  readonly history = new History()
  readonly subjects = new Subjects()
  readonly requests = new UnobservedRequests()
  /** When each observer was added. Those added by one run of the program's code share a moment. */
  readonly addedAt = new WeakMap<GraphObserver, number>()
  /** Grows with everything that the program's graph does. */
  activity = 0

  private readonly users = new Set<User>()
  private readonly recorder = new Recorder(this.history, this.subjects)
  private readonly errors = new ErrorOrigins(this.subjects)
  /** The nodes that the program has pointed out, which count even while they sleep. */
  private readonly roots = new WeakSet<GraphNode>()
  /** The live graph is all that is connected to these. */
  private readonly found = new WeakList<GraphNode>(
    (node) => this.roots.has(node) || graphView.node(node).isAwake,
  )
  /** The nodes of the panel. A step that begins at one of them is the panel's too. */
  private readonly hidden = new WeakSet<GraphNode>()
  private isHiding = false
  private hiddenStep = 0
  private step = 0
  private moment = 0
  private isMomentEnding = false
  private readonly restoreConsole = wrapConsoleLog()
  private readonly stopWatching = watchGraph((event) => this.hear(event))

  join(user: User): void {
    this.users.add(user)
    this.history.limit = Math.max(this.history.limit, user.steps)
  }

  leave(user: User): void {
    this.users.delete(user)
    this.history.limit = Math.max(0, ...[...this.users].map((each) => each.steps))
    if (this.users.size) return
    current = undefined
    this.stopWatching()
    this.restoreConsole()
    for (const store of [this.history, this.found, this.requests]) store.clear()
  }

  has(user: User): boolean {
    return this.users.has(user)
  }

  addRoot(node: GraphNode): void {
    this.roots.add(node)
    this.found.add(node)
  }

  foundNodes(): GraphNode[] {
    return this.found.items()
  }

  isHidden(node: GraphNode): boolean {
    return this.hidden.has(node)
  }

  /** Leaves what `build` makes out of the picture, and all that follows from it. */
  hiding<A>(build: () => A): A {
    this.isHiding = true
    try {
      return build()
    } finally {
      this.isHiding = false
    }
  }

  private hear(event: GraphEvent): void {
    const isNewStep = event.isInStep && event.step !== this.step
    if (isNewStep) this.step = event.step
    if (isNewStep && 'node' in event && this.hidden.has(event.node)) this.hiddenStep = event.step
    if (this.isHiding || (event.isInStep && event.step === this.hiddenStep)) {
      if (event._tag === 'Made') this.hidden.add(event.node)
      return
    }
    if ('node' in event && this.hidden.has(event.node)) return

    this.activity++
    if (isNewStep) this.moment++
    if (isNewStep || event._tag === 'Observed') this.requests.dropAwake()
    if (!event.isInStep) this.recorder.noteRest()
    switch (event._tag) {
      case 'Made':
        return this.onMade(event)
      case 'Observed':
        return this.onObserved(event.observer)
      case 'Reported': {
        const step = this.recorder.recordedStep(event)
        return this.log(this.errors.describe(event.failure, event.value, step))
      }
      default:
        if ('failure' in event) this.errors.note(event.failure, event.node, event.value)
        this.found.add(event.node)
        this.recorder.record(event)
    }
  }

  private onMade(event: Extract<GraphEvent, { _tag: 'Made' }>): void {
    const { node, observable, owner } = event
    const call = callText(observable)
    this.subjects.known(node).call = call
    this.requests.noteMade(node, call)
    if (owner) this.recorder.noteMade(node, owner, event)
    addNodeInspection(observable)
  }

  private onObserved(observer: GraphObserver): void {
    const { node, scope } = graphView.observer(observer)
    const { failure, value } = graphView.node(node)
    // It may have failed before inspecting began, and be reported only now.
    if (failure) this.errors.note(failure, node, value)
    this.found.add(node)
    if (scope) return
    this.addedAt.set(observer, this.moment)
    if (this.isMomentEnding) return
    this.isMomentEnding = true
    void Promise.resolve().then(() => {
      this.isMomentEnding = false
      this.moment++
    })
  }

  private log(message: string): void {
    const logs = [...this.users].flatMap((user) => user.log ?? [])
    if (!logs.length) console.error('%s', message)
    for (const log of logs) log(message)
  }
}
