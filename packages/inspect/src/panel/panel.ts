import { type Atom, mapB, modifyB, setB } from '@pikelet/core'
import { BUTTON, type Child, DIV, H1, HEADER, INPUT, SPAN } from '@pikelet/dom'
import type { Session } from '../recording/session.js'
import { count } from '../text/words.js'
import type { Frame } from './frames.js'
import { graphPane } from './graphPane.js'
import { type Model, modelOf } from './model.js'
import { picker } from './picker.js'
import { sidebar } from './sidebar.js'
import { timeline } from './timeline.js'

const SHORTEST = 200

const toggle = (label: string, isOn: Atom<boolean>): HTMLElement =>
  BUTTON({ 'aria-pressed': isOn, onclick: () => modifyB((on) => !on, isOn) }, label)

const summaryOf = ({ graph, steps }: Frame): string =>
  `${count(graph.nodes.size, 'observable')} awake, ${count(steps.at(-1)?.number ?? 0, 'step')}`

const header = (model: Model, close: () => void): HTMLElement =>
  HEADER(
    H1('Inspector'),
    INPUT({
      type: 'search',
      placeholder: 'Search names and values',
      'aria-label': 'Search the graph',
      oninput: (event) => setB(event.currentTarget.value, model.query),
    }),
    toggle('Pick an element', model.isPicking),
    toggle('Pause', model.isPaused),
    SPAN({ class: 'summary' }, mapB(summaryOf, model.frame)),
    BUTTON({ onclick: close }, 'Close'),
  )

/** The top edge of a docked panel, which can be dragged. */
const grip = (host: HTMLElement): HTMLElement =>
  DIV({
    class: 'grip',
    onpointerdown: (event) => event.currentTarget.setPointerCapture(event.pointerId),
    onpointermove({ currentTarget, pointerId, clientY }) {
      if (!currentTarget.hasPointerCapture(pointerId)) return
      host.style.setProperty(
        '--height',
        `${Math.max(SHORTEST, innerHeight - Math.max(clientY, 0))}px`,
      )
    },
  })

export function panel(session: Session, host: HTMLElement, close: () => void): Child {
  const model = modelOf(session)
  // What is typed or clicked here is no input for the program.
  const keep = (event: Event): void => event.stopPropagation()
  return [
    picker(model, host),
    DIV(
      {
        class: 'panel',
        role: 'region',
        'aria-label': 'Pikelet inspector',
        onkeydown: keep,
        onclick: keep,
        oninput: keep,
        onpointerdown: keep,
        onmousedown: keep,
      },
      grip(host),
      header(model, close),
      graphPane(model),
      timeline(model),
      sidebar(model),
    ),
  ]
}
