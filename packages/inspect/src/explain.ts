// Reads the answer to "why?" out of the recorded steps.

import { graphView } from '@pikelet/core/extend'
import { type Explanation, explanation, type PathEntry } from './explanation.js'
import type { GraphNode } from './parts.js'
import { observedIn } from './recording/errorOrigins.js'
import type { Entry, History, Step } from './recording/history.js'
import type { Session } from './recording/session.js'
import { labelOf } from './recording/subjects.js'

/** A feedback loop has causes without end. */
const MOST_STEPS = 10
const MOST_SENDERS = 10

export function explainNode(session: Session, node: GraphNode): Explanation {
  const entry = session.history.entry(session.subjects.of(node).latest)
  return entry ? explainEntry(session.history, entry) : explainSilence(session, node)
}

export const explainEntry = (history: History, entry: Entry): Explanation =>
  explainStep(history, [entry], MOST_STEPS)

/** Explains some entries of one step. */
function explainStep(history: History, lasts: Entry[], stepsLeft: number): Explanation {
  const entries = ancestorsOf(history, lasts)
  const first = entries[0]!
  const link = first.link ?? entries.find((entry) => entry.link)?.link
  const cause = history.entry(link?.from)
  const causes = cause && (link?.kind === 'sent' ? sendersIn(cause.step) : [cause])
  return explanation({
    step: first.step.number,
    time: first.step.time,
    occurrence: occurrenceText(history, first),
    path: entries.filter((entry) => entry.subject.call !== undefined).map(pathEntryOf),
    cause: causes && stepsLeft > 1 ? explainStep(history, causes, stepsLeft - 1) : undefined,
  })
}

/** Any observer of the step may have made the send. If there are many, its occurrence must do. */
function sendersIn({ entries }: Step): Entry[] {
  const observed = entries.filter((entry) => entry.isObserved)
  return observed.length && observed.length <= MOST_SENDERS ? observed : entries.slice(0, 1)
}

const pathEntryOf = ({ subject, kind, before, after }: Entry): PathEntry => ({
  id: subject.id,
  label: labelOf(subject),
  kind,
  before,
  after,
})

/** Some entries and all that led to them within their step, in the order in which they happened. */
function ancestorsOf(history: History, lasts: Entry[]): Entry[] {
  const found = new Set(lasts)
  for (const entry of found) {
    const causes = entry.causes.flatMap((id) => (id < entry.id && history.entry(id)) || [])
    const notEnds = causes.filter((cause) => cause.kind !== 'end')
    for (const cause of notEnds.length ? notEnds : causes) found.add(cause)
  }
  return [...found].sort((a, b) => a.id - b.id)
}

function occurrenceText(history: History, first: Entry): string {
  const { step, link, shownAs } = first
  const label = labelOf(shownAs)
  const from = history.entry(link?.from)?.step
  const earlier = from ? `step ${from.number}` : 'a step that is no longer recorded'
  const action = !first.isWritten ? 'fired' : shownAs.isBehavior ? 'was set' : 'was sent an event'
  const during = step.event
    ? ` during ${/^[aeiou]/.test(step.event) ? 'an' : 'a'} ${step.event}`
    : ''

  if (link?.kind === 'delayed') return `${label} passed on what had reached it in ${earlier}`
  if (link?.kind === 'started') return `${label}, which ${earlier} had started, fired${during}`
  if (link?.kind === 'read') return `${label} caught up with ${earlier}, having slept through it`
  if (link?.kind === 'sent') {
    const observed = observedIn(from)
    return `${label} ${action} during ${earlier}${observed && `, which ran the observers of ${observed}`}`
  }
  return step.isRead ? `${label} was read` : `${label} ${action}${during}`
}

function explainSilence(session: Session, node: GraphNode): Explanation {
  const { isAwake, isBehavior, isWritten, hasEnded } = graphView.node(node)
  const subject = session.subjects.of(node)
  const verb = isBehavior ? 'changed' : 'fired'
  const when = subject.latest ? 'in the steps that are still recorded' : 'since inspecting began'
  const silence = `${labelOf(subject)} has not ${verb} ${when}.`
  const silent = (reason: string, cause?: Explanation): Explanation =>
    explanation({
      step: undefined,
      time: undefined,
      occurrence: `${silence} ${reason}`,
      path: [],
      cause,
    })

  if (hasEnded) return silent('It has ended.')
  if (isWritten) return silent('Nothing has written anything new to it.')
  if (!isAwake) return silent('It is asleep, because nothing observes it.')
  const blocked = lastBlockedBefore(session, node)
  if (!blocked) return silent('It is awake, but nothing upstream of it has fired either.')
  const [entry, blocker] = blocked
  const reason = `Step ${entry.step.number} got as far as ${session.subjects.label(blocker)}, and no further.`
  return silent(reason, explainEntry(session.history, entry))
}

/** The latest entry upstream of a silent node, and the silent node that it ran into. */
function lastBlockedBefore(session: Session, node: GraphNode): [Entry, GraphNode] | undefined {
  let latest: [Entry, GraphNode] | undefined
  const silent = new Set([node])
  for (const each of silent) {
    for (const input of graphView.inputsOf(each)) {
      const entry = session.history.entry(session.subjects.of(input).latest)
      if (!entry) silent.add(input)
      else if (!latest || entry.id > latest[0].id) latest = [entry, each]
    }
  }
  return latest
}
