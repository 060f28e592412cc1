/** The names of the cards in each lane. */
export type Board = readonly (readonly string[])[]

export interface Move {
  readonly card: string
  readonly lane: number
  readonly index: number
}

/** A move off the board changes nothing. */
export function applyMove(board: Board, { card, lane, index }: Move): Board {
  if (!board[lane] || index < 0) return board
  return board.map((cards, at) => {
    const others = cards.filter((other) => other !== card)
    return at === lane ? others.toSpliced(index, 0, card) : others
  })
}

export const arrows: Record<string, readonly [across: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

/** The move that an arrow key asks for. */
export function nudge(card: string, arrow: string, board: Board): Move {
  const [across, down] = arrows[arrow] ?? [0, 0]
  const lane = board.findIndex((cards) => cards.includes(card))
  const index = board[lane]?.indexOf(card) ?? 0
  return { card, lane: lane + across, index: index + down }
}
