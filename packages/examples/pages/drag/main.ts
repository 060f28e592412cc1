import { delayE, mapB, onValue, pipe, plug, receiverE, scanB, startsWith } from 'pikelet'
import { DIV, getObj, H2, list, mount, P, SECTION, UL } from 'pikelet/dom'
import { applyMove, type Board, type Move } from './board.js'
import { makeCard } from './card.js'

const titles = ['Pantry', 'Bowl', 'On top']
const start: Board = [['Flour', 'Milk', 'Sugar', 'Jam'], ['Egg', 'Butter'], ['Cream']]

mount('app', () => {
  const moves = receiverE<Move>()
  const aims = receiverE<Move | null>()
  const board = pipe(moves, scanB(start, applyMove))
  const aim = pipe(aims, startsWith(null))

  // A row has a scope of its own, so a card that leaves a lane is unplugged.
  function row(name: string) {
    const card = makeCard(name, board)
    plug(card.aims, aims)
    plug(card.moves, moves)
    return card.view
  }

  function lane(title: string, at: number) {
    const aimed = mapB((move) => move?.lane === at, aim)
    const rows = pipe(
      board,
      mapB((lanes) => lanes[at] ?? []),
      list(
        (name) => name,
        (_, name) => row(name),
      ),
    )
    return SECTION({ class: ['lane', { aimed }] }, H2(title), UL(rows))
  }

  // In another lane a card is a new element, which takes the focus once it is shown.
  pipe(
    moves,
    delayE(0),
    onValue(({ card }) => getObj(card).focus()),
  )

  return [
    DIV({ class: 'board' }, titles.map(lane)),
    P({ id: 'hint', class: 'note' }, 'Drag a card, or focus it and press the arrow keys.'),
  ]
})
