import { type Behavior, mapB, viewB } from '@pikelet/core'
import { BUTTON, SPAN } from '@pikelet/dom'
import { presentValue } from '../graph/survey.js'
import type { Row } from './diagram.js'
import type { Model } from './model.js'

/** One observable with its present value, as a button that selects it. */
export function rowView(
  { session, frame, focus, select }: Model,
  { id, label, isBehavior, isNamed }: Row,
  isLit: Behavior<boolean> | false = false,
): HTMLElement {
  const value = mapB(({ graph }) => {
    const node = graph.nodes.get(id)
    return node ? presentValue(session, node) : { text: 'asleep', isFailed: false }
  }, frame)
  const text = mapB((it) => it.text ?? 'no event yet', value)
  return BUTTON(
    {
      class: [
        'row',
        isBehavior ? 'behavior' : 'stream',
        { named: isNamed, lit: isLit, failed: viewB('isFailed', value) },
        { chosen: mapB(({ ids }) => ids.includes(id), focus) },
      ],
      title: mapB((it) => `${label}\n${it}`, text),
      onclick: () => select({ _tag: 'Node', id }),
    },
    SPAN({ class: 'label' }, label),
    SPAN({ class: 'value' }, text),
  )
}
