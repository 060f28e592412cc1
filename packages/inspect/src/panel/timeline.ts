// The recent steps as marbles: a lane for each observable, and a column for each step.

import { type Behavior, deriveB, mapB, onValue, valueNow, viewB } from '@pikelet/core'
import { BUTTON, DIV, list, P, SECTION, SPAN } from '@pikelet/dom'
import { outcomeText } from '../explanation.js'
import type { Entry, Step, Subject } from '../recording/history.js'
import { labelOf } from '../recording/subjects.js'
import type { Model } from './model.js'
import { marbleSelection } from './selection.js'

interface Lane {
  readonly subject: Subject
  /** The last entry of each step in which it did something. */
  readonly entries: Entry[]
  beginsSteps: boolean
}

const MOST_LANES = 16

/** If there are too many, it prefers the chosen one, named ones, and those at which steps begin. */
function lanesOf(steps: readonly Step[], chosen: number | undefined): Lane[] {
  const lanes = new Map<Subject, Lane>()
  for (const step of steps) {
    for (const [at, entry] of step.entries.filter((each) => each.subject.call).entries()) {
      const { subject } = entry
      const lane = lanes.get(subject) ?? { subject, entries: [], beginsSteps: false }
      lanes.set(subject, lane)
      lane.beginsSteps ||= at === 0
      if (lane.entries.at(-1)?.step !== step) lane.entries.push(entry)
      else if (entry.kind !== 'end') lane.entries.splice(-1, 1, entry)
    }
  }
  const rank = ({ subject, beginsSteps }: Lane): number =>
    subject.name !== undefined ? 1 : beginsSteps ? 2 : 3
  const need = (lane: Lane): number => (lane.subject.id === chosen ? 0 : rank(lane))
  const recency = (a: Lane, b: Lane): number =>
    b.entries.at(-1)!.step.number - a.entries.at(-1)!.step.number
  const kept = [...lanes.values()]
    .sort((a, b) => need(a) - need(b) || recency(a, b))
    .slice(0, MOST_LANES)
  // Choosing a marble must not move its lane.
  return kept.sort((a, b) => rank(a) - rank(b) || a.subject.first! - b.subject.first!)
}

/** A value that is short enough is written on its marble. */
function faceOf({ kind, after = '' }: Entry): string {
  if (kind === 'error' || kind === 'failure') return '×'
  if (after === 'true' || after === 'false') return after[0]!.toUpperCase()
  const bare = after.replace(/^"(.*)"$/, '$1')
  return bare.length <= 3 ? bare : ''
}

function marbleView({ frame, selection, select }: Model, entry: Entry): HTMLElement {
  const { step, subject, kind } = entry
  const title = `Step ${step.number}, ${labelOf(subject)}: ${outcomeText(entry)}`
  const chosen = mapB((it) => it._tag === 'Marble' && it.entry === entry, selection)
  return BUTTON(
    {
      class: ['marble', `is-${kind}`, { chosen }],
      style: { '--step': String(step.number) },
      title,
      'aria-label': title,
      onclick: () => select(marbleSelection(valueNow(frame).history, entry)),
    },
    faceOf(entry),
  )
}

function laneView(model: Model, lane: Behavior<Lane>): HTMLElement {
  const { subject } = valueNow(lane)
  const marbles = list(
    (entry: Entry) => entry.id,
    (entry) => marbleView(model, valueNow(entry)),
    viewB('entries', lane),
  )
  return DIV(
    { class: ['lane', subject.isBehavior ? 'behavior' : 'stream'] },
    SPAN({ class: ['label', { named: subject.name !== undefined }] }, labelOf(subject)),
    DIV({ class: 'track' }, marbles),
  )
}

export function timeline(model: Model): HTMLElement {
  const steps = viewB('steps', model.frame)
  const chosen = mapB(({ ids }) => (ids.length === 1 ? ids[0] : undefined), model.focus)
  const lanes = deriveB((get) => lanesOf(get(steps), get(chosen)))
  const style = {
    '--first': mapB((all) => String(all[0]?.number ?? 0), steps),
    '--steps': mapB((all) => String(all.length), steps),
  }
  const view = SECTION(
    { class: 'timeline', 'aria-label': 'Timeline', style },
    list(
      (lane: Lane) => lane.subject.id,
      (lane) => laneView(model, lane),
      lanes,
    ),
    P(
      { class: 'hint' },
      mapB((all) => !all.length && 'Steps appear here as marbles.', steps),
    ),
  )
  onValue(() => queueMicrotask(() => (view.scrollLeft = view.scrollWidth)), steps)
  return view
}
