// The results of a search, the `why` of the selection, and the usual mistakes.

import { type Behavior, deriveB, mapB, pipe, setB } from '@pikelet/core'
import { ASIDE, BUTTON, type Child, DIV, H2, LI, NAV, OL, P, SPAN, STRONG, UL } from '@pikelet/dom'
import { abridged, chainOf, type Explanation, headingText, outcomeText } from '../explanation.js'
import type { PathEntry } from '../explanation.js'
import type { Mistake } from '../graph/mistakes.js'
import type { SurveyedNode } from '../graph/survey.js'
import { count } from '../text/words.js'
import { type Row, rowOf } from './diagram.js'
import type { Model } from './model.js'
import { rowView } from './rowView.js'
import { search } from './search.js'
import { steady } from './steady.js'

const MOST_LISTED = 50

const hint = (text: string): HTMLElement => P({ class: 'hint' }, text)

interface Listing {
  readonly rows: readonly Row[]
  readonly total: number
}

const listingOf = (nodes: readonly SurveyedNode[]): Listing => ({
  rows: nodes.slice(0, MOST_LISTED).map(rowOf),
  total: nodes.length,
})

const listingView = (model: Model, { rows, total }: Listing): Child => [
  UL(
    { class: 'listing' },
    rows.map((row) => LI(rowView(model, row))),
  ),
  total > rows.length &&
    hint(`And ${(total - rows.length).toLocaleString('en')} more. Search to find one.`),
]

function results(model: Model): Child {
  const listing = deriveB((get) => {
    const query = get(model.query).trim()
    return query ? listingOf(search(model.session, get(model.frame).graph, query)) : null
  })
  const view = (it: Listing | null): Child =>
    it &&
    DIV({ class: 'results' }, it.total ? listingView(model, it) : hint('Nothing awake matches.'))
  return pipe(listing, steady, mapB(view))
}

/** The old and the new value are each cut to fit, so that a long old one cannot hide the new. */
function outcomeView(entry: PathEntry): HTMLElement {
  const { kind, before, after } = entry
  const title = outcomeText(entry)
  const parts = kind === 'change' && before !== undefined ? [before, ' → ', after] : [title]
  return SPAN(
    { class: 'value', title },
    parts.map((part) => SPAN(part)),
  )
}

function stepView({ select }: Model, step: Explanation): HTMLElement {
  const entries = abridged(step.path).map((entry) =>
    typeof entry === 'number'
      ? hint(`… ${count(entry, 'more observable')}`)
      : BUTTON(
          {
            class: ['entry', `is-${entry.kind}`],
            onclick: () => select({ _tag: 'Node', id: entry.id }),
          },
          SPAN({ class: 'label' }, entry.label),
          outcomeView(entry),
        ),
  )
  return LI(
    P(step.step !== undefined && STRONG(`${headingText(step)}: `), step.occurrence),
    entries,
  )
}

function whyView(model: Model): Child {
  const shown = deriveB((get) => {
    const { title, subtitle, ids, explanation } = get(model.focus)
    const { nodes } = get(model.frame).graph
    const listed = explanation ? [] : ids.flatMap((id) => nodes.get(id) ?? [])
    return { title, subtitle, explanation, listing: listingOf(listed) }
  })
  const clear = (): void => model.select({ _tag: 'Nothing' })
  return pipe(
    shown,
    steady,
    mapB(({ title, subtitle, explanation, listing }) =>
      title === undefined
        ? hint('Choose an observable or a marble, or pick an element, to see why it changed.')
        : [
            DIV(
              { class: 'heading' },
              DIV(H2(title), P(subtitle)),
              BUTTON({ onclick: clear }, 'Clear'),
            ),
            OL(
              { class: 'steps' },
              chainOf(explanation).map((step) => stepView(model, step)),
            ),
            listingView(model, listing),
          ],
    ),
  )
}

function mistakesView({ select }: Model, mistakes: readonly Mistake[]): Child {
  if (!mistakes.length)
    return hint(
      'None so far. This lists state and observers that belong to no scope and grow in number, and requests that nothing observed.',
    )
  const item = ({ kind, message, ids }: Mistake): HTMLElement => {
    const title = kind[0]!.toUpperCase() + kind.slice(1)
    const show = (): void => select({ _tag: 'Several', title, ids: [...new Set(ids)] })
    return LI(
      STRONG(title),
      P(message),
      kind !== 'unobserved request' && BUTTON({ onclick: show }, 'Show'),
    )
  }
  return UL({ class: 'mistakes' }, mistakes.map(item))
}

export function sidebar(model: Model): HTMLElement {
  const mistakes = pipe(
    model.frame,
    mapB((frame) => frame.mistakes),
    steady,
  )
  const isOpen = (name: string): Behavior<boolean> => mapB((tab) => tab === name, model.tab)
  const tab = (name: 'why' | 'mistakes', ...label: Child[]): HTMLElement =>
    BUTTON({ 'aria-pressed': isOpen(name), onclick: () => setB(name, model.tab) }, label)
  const page = (name: string, content: Child): HTMLElement =>
    DIV({ class: ['page', name], hidden: mapB((open) => !open, isOpen(name)) }, content)
  const badge = mapB(({ length }) => length > 0 && SPAN({ class: 'badge' }, length), mistakes)

  return ASIDE(
    results(model),
    NAV(tab('why', 'Why'), tab('mistakes', 'Mistakes', badge)),
    page('why', whyView(model)),
    page(
      'mistakes',
      mapB((all) => mistakesView(model, all), mistakes),
    ),
  )
}
