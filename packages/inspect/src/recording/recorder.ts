// Turns what the engine does into recorded steps, and works out what caused each entry.
//
// Within a step that is exact: when a node fires, each of its outputs notes the entry, and these are
// its causes if it fires in turn. The first entry of a step has none, but may follow from an
// earlier step in one of four ways:
//
//     delayed   a timer of the node's own rang, and something had reached the node before
//     started   it is a source, such as a request, that a function made in an earlier step
//     read      it is a Behavior that slept while its input changed, and is now catching up
//     sent      the program wrote to it during an earlier step, as an observer does

import { currentClock, type GraphEvent, type GraphPart, graphView } from '@pikelet/core/extend'
import type { GraphNode, NodeFacts } from '../parts.js'
import { eventText } from '../text/platform.js'
import { preview } from '../text/preview.js'
import type { Entry, EntryKind, History, Link, Step, Subject } from './history.js'
import type { Subjects } from './subjects.js'

export type Firing = Extract<GraphEvent, { node: unknown; value: unknown }>

const kinds: Record<Firing['_tag'], EntryKind> = {
  Value: 'value',
  Error: 'error',
  End: 'end',
  Change: 'change',
  Failure: 'failure',
}

const MOST_WAITING = 32
/** These pass on every value, oldest first. The other operators with a timer pass on the latest. */
const keepsOrder = /^(delay|bufferingThrottle)/

/** A browser says which event is being handled, unless its listener is in a shadow root. */
function currentEventText(): string | undefined {
  const { event } = globalThis as { event?: unknown }
  return typeof Event === 'function' && event instanceof Event ? eventText(event) : undefined
}

export class Recorder {
  private step: Step | undefined
  /** The engine's number for `step`. */
  private engineStep = 0
  /** The node that each maker stands for, once something has reached it. */
  private readonly reachedMakers = new WeakMap<GraphPart<'maker'>, Subject>()
  /** The first entry of the latest step of each generation, since the last send from outside. */
  private generations: Array<{ readonly first: number; readonly isOnly: boolean }> = []

  constructor(
    private readonly history: History,
    private readonly subjects: Subjects,
  ) {}

  record(event: Firing): void {
    const { node } = event
    const facts = graphView.node(node)
    // Computing a first value is no change, unless a step has asked for it.
    if (!event.isInStep && !facts.hasValue) return
    const step = this.stepOf(event)
    const subject = this.subjects.of(node, facts)
    const shownAs = subject.call ? subject : this.subjects.of(this.subjects.whole(node))
    const kind = kinds[event._tag]
    const after = kind === 'end' ? undefined : preview(event.value)
    const causes = facts.isWritten ? [] : this.causesOf(node, subject, step)
    const link = causes.length ? undefined : this.linkOf(event, facts, subject, shownAs, after)
    const entry = this.history.add({
      step,
      subject,
      shownAs,
      kind,
      before: kind === 'change' || kind === 'failure' ? this.textBefore(subject, facts) : undefined,
      after,
      causes,
      link,
      isWritten: facts.isWritten,
      isObserved: graphView.observersOf(node).some((each) => !graphView.observer(each).isState),
    })
    if (!entry) return
    if (step.entries.length === 1 && event.isInStep) this.noteGeneration(event.generation, entry)
    subject.first ??= entry.id
    // The end of a stream does not hide the value that came with it.
    if (kind !== 'end' || this.history.entry(subject.latest)?.step !== step)
      subject.latest = entry.id
    for (const output of graphView.outputsOf(node)) this.reach(output, entry)
  }

  /** Notes what set off the function of `owner`, which has just made `node`. */
  noteMade(node: GraphNode, owner: GraphNode, event: GraphEvent): void {
    if (!event.isInStep || event.step !== this.engineStep || !this.step) return
    const { reachedIn, reachedBy } = this.subjects.known(owner)
    const cause = reachedIn === this.step.number ? reachedBy.at(-1) : this.step.entries.at(-1)?.id
    this.subjects.known(node).madeAfter ??= cause
  }

  /** For when the program has done something between steps, so no send can be waiting. */
  noteRest(): void {
    this.generations = []
  }

  /** The step that `event` belongs to, if anything has been recorded of it. */
  recordedStep(event: GraphEvent): Step | undefined {
    const isSame = event.step === this.engineStep && this.step?.isRead === !event.isInStep
    return isSame ? this.step : undefined
  }

  private stepOf(event: Firing): Step {
    const recorded = this.recordedStep(event)
    if (recorded) return recorded
    this.engineStep = event.step
    const sender = this.history.entry(this.senderOf(event.generation))
    return (this.step = this.history.beginStep({
      time: sender?.step.time ?? currentClock().now(),
      isRead: !event.isInStep,
      event: currentEventText(),
    }))
  }

  /** The text that was recorded is better than the old value, which may have been mutated since. */
  private textBefore(subject: Subject, facts: NodeFacts): string | undefined {
    const latest = this.history.entry(subject.latest)
    if (latest?.kind === 'change' || latest?.kind === 'failure') return latest.after
    return facts.hasValue ? preview(facts.value) : undefined
  }

  private reach(node: GraphNode, entry: Entry): void {
    const subject = this.subjects.known(node)
    if (subject.reachedIn !== entry.step.number) subject.reachedBy = []
    subject.reachedIn = entry.step.number
    subject.reachedBy.push(entry.id)
    const maker = graphView.asMaker(node)
    if (maker) this.reachedMakers.set(maker, subject)
    if (subject.isBehavior || entry.kind !== 'value') return
    if (subject.waiting.push(entry.id) > MOST_WAITING) subject.waiting.shift()
  }

  private causesOf(node: GraphNode, subject: Subject, step: Step): readonly number[] {
    if (!step.entries.length) return []
    const reachedNow = (each: Subject | undefined): number[] | undefined =>
      each?.reachedIn === step.number ? each.reachedBy : undefined
    const direct = reachedNow(subject)
    if (direct) {
      subject.waiting.length = 0
      return direct
    }
    const own = this.history.entry(subject.latest)
    if (own?.step === step) return [own.id]
    if (this.history.entry(subject.madeAfter)?.step === step) return [subject.madeAfter!]

    // It has only just connected, or was set off by a node that does not fire, as a list's item is.
    const inputs = graphView.inputsOf(node).map((input) => this.subjects.known(input))
    const maker = graphView.makerOf(node)
    const indirect = inputs.flatMap((input) =>
      this.history.entry(input.latest)?.step === step ? [input.latest!] : (reachedNow(input) ?? []),
    )
    if (indirect.length) return indirect
    if (!inputs.length) return reachedNow(maker && this.reachedMakers.get(maker)) ?? []
    // Whatever woke it came from the step's occurrence.
    return step.isRead || this.missedBy(node, subject) ? [] : [step.entries[0]!.id]
  }

  private linkOf(
    event: Firing,
    facts: NodeFacts,
    subject: Subject,
    shownAs: Subject,
    after: string | undefined,
  ): Link | undefined {
    const link = (kind: Link['kind'], from: number | undefined): Link | undefined =>
      from === undefined ? undefined : { kind, from }
    if (facts.isWritten) return link('sent', this.senderOf(event.generation))
    if (facts.isComputed) return link('read', this.missedBy(event.node, subject))
    return (
      link('delayed', this.takeWaiting(subject, shownAs, after)) ??
      link('started', subject.madeAfter ?? shownAs.madeAfter) ??
      link('sent', this.senderOf(event.generation))
    )
  }

  /** The latest entry of an input that came after the node's own. */
  private missedBy(node: GraphNode, subject: Subject): number | undefined {
    const newest = graphView
      .inputsOf(node)
      .map((input) => this.subjects.known(input))
      .reduce((id, input) => Math.max(id, (input.isBehavior && input.latest) || 0), 0)
    return newest > (subject.latest ?? 0) ? newest : undefined
  }

  /** Which of the values that reached a node it is answering now. One that looks the same is best. */
  private takeWaiting(subject: Subject, shownAs: Subject, text?: string): number | undefined {
    const { waiting } = subject
    const isSame = (id: number): boolean => this.history.entry(id)?.after === text
    const isInOrder = keepsOrder.test(shownAs.call ?? '')
    const at = isInOrder ? waiting.findIndex(isSame) : waiting.findLastIndex(isSame)
    return at < 0 ? waiting.at(-1) : waiting.splice(at, 1)[0]
  }

  private noteGeneration(generation: number, { id }: Entry): void {
    if (generation === 0) this.generations = []
    this.generations[generation] = { first: id, isOnly: !this.generations[generation] }
  }

  /** If several steps could have made a send, this gives the one that led to them all. */
  private senderOf(generation: number): number | undefined {
    if (generation === 0) return undefined
    const parent = this.generations[generation - 1]
    return parent?.isOnly === false ? this.generations[0]?.first : parent?.first
  }
}
