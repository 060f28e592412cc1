import { atomB, type Behavior, deriveB, mapB, pipe, setB, valueNow } from '@pikelet/core'
import { BUTTON, type Child, DIV, P, SECTION, SPAN } from '@pikelet/dom'
import { PATH, SVG } from '@pikelet/dom/svg'
import { count } from '../text/words.js'
import { diagramOf } from './diagram.js'
import { fold, type Folding } from './folding.js'
import { BOX_WIDTH, type Dagre, type Layout, layOut, loadDagre, ROW_HEIGHT } from './layout.js'
import type { Model } from './model.js'
import { rowView } from './rowView.js'
import { steady } from './steady.js'
import { viewport } from './viewport.js'

const emptyLayout: Layout = { width: 0, height: 0, boxes: [], arrows: [] }

/** The live graph. What the selection's `why` goes through is lit, or else what has just fired. */
export function graphPane(model: Model): HTMLElement {
  const { frame, focus } = model
  const dagre = atomB<Dagre | 'loading' | 'failed'>('loading')
  loadDagre().then(
    (loaded) => setB(loaded, dagre),
    () => setB('failed', dagre),
  )

  const folding = deriveB((get) => fold(get(frame).graph, get(focus), get(frame).fired))
  const diagram = pipe(folding, mapB(diagramOf), steady)
  const lit = deriveB((get) =>
    get(focus).explanation ? new Set(get(focus).path) : get(frame).fired,
  )

  const layout = deriveB((get) => {
    const library = get(dagre)
    return typeof library === 'string' ? emptyLayout : layOut(library, get(diagram))
  })
  const notice = deriveB((get) => {
    if (get(dagre) === 'failed') return 'The layout library did not load.'
    return get(diagram).boxes.length ? null : 'Nothing awake has been found yet. Use the page.'
  })

  return SECTION(
    { class: 'graph', 'aria-label': 'Graph' },
    viewport(layout, model.selection, mapB(picture, layout)),
    P({ class: 'hint' }, notice),
  )

  function picture({ width, height, ...parts }: Layout): Child {
    const areLit = (ids: readonly number[]): Behavior<boolean> =>
      mapB((all) => ids.every((id) => all.has(id)), lit)
    const arrows = parts.arrows.map(({ path, ids }) =>
      PATH({ d: path, class: ids ? { lit: areLit(ids) } : 'folded' }),
    )
    const boxes = parts.boxes.map(({ key, rows, left, top }) =>
      DIV(
        { class: 'box', style: { left, top, width: BOX_WIDTH, '--row': `${ROW_HEIGHT}px` } },
        rows.length
          ? rows.map((row) => rowView(model, row, areLit([row.id])))
          : foldView(model, key, folding, lit),
      ),
    )
    return [SVG({ width, height }, arrows), boxes]
  }
}

function foldView(
  { select }: Model,
  key: string,
  folding: Behavior<Folding>,
  lit: Behavior<ReadonlySet<number>>,
): HTMLElement {
  const folded = mapB(({ folds }) => folds.find((each) => each.key === key), folding)
  const ids = mapB((it) => it?.members.map((node) => node.subject.id) ?? [], folded)
  const label = mapB((it) => it?.label ?? '', folded)
  const litCount = deriveB((get) => {
    const all = get(lit)
    return get(ids).filter((id) => all.has(id)).length
  })
  const summary = deriveB((get) => {
    const [fired, total] = [get(litCount), get(ids).length]
    return fired
      ? `${fired.toLocaleString('en')} of ${total.toLocaleString('en')} fired`
      : count(total, 'observable')
  })
  return BUTTON(
    {
      class: ['row fold', { lit: mapB((n) => n > 0, litCount) }],
      title: label,
      onclick: () => select({ _tag: 'Several', title: valueNow(label), ids: valueNow(ids) }),
    },
    SPAN({ class: 'label' }, label),
    SPAN({ class: 'value' }, summary),
  )
}
