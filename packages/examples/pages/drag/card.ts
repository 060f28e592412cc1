import {
  changes,
  constantB,
  constantE,
  filterE,
  flatMapLatestE,
  lastE,
  mapB,
  mapE,
  mergeE,
  notB,
  pipe,
  scanB,
  snapshotWithE,
  switchMapB,
  takeUntilE,
  tapE,
  type Behavior,
} from 'pikelet'
import { DIV, extractEventE, LI, mouseDeltasE, mouseHeldB } from 'pikelet/dom'
import { aimAt } from './aim.js'
import { arrows, nudge, type Board } from './board.js'

/** How far the pointer has gone since this was made, as a CSS translation. */
const travelB = () =>
  pipe(
    mouseDeltasE(),
    scanB({ x: 0, y: 0 }, (at, by) => ({ x: at.x + by.x, y: at.y + by.y })),
    mapB(({ x, y }) => `${x}px ${y}px`),
  )

/** A card's element, where it is aimed while held, and the moves that the user makes with it. */
export function makeCard(card: string, board: Behavior<Board>) {
  const face = DIV({ id: card, tabindex: 0, 'aria-describedby': 'hint' }, card)
  const held = mouseHeldB(face)
  const grabs = pipe(changes(held), filterE(held))
  const releases = pipe(changes(held), filterE(notB(held)))

  const aims = pipe(
    extractEventE(document, 'pointermove'),
    filterE(held),
    mapE((event) => aimAt(card, event)),
  )
  const drops = pipe(
    grabs,
    flatMapLatestE(() => pipe(aims, takeUntilE(releases), lastE)),
    filterE((move) => move !== null),
  )
  const nudges = pipe(
    extractEventE(face, 'keydown'),
    filterE(({ key }) => key in arrows),
    tapE((event) => event.preventDefault()),
    snapshotWithE(({ key }, now) => nudge(card, key, now), board),
  )

  const translate = switchMapB((isHeld) => (isHeld ? travelB() : constantB(null)), held)
  return {
    view: LI({ class: { held }, style: { translate } }, face),
    aims: mergeE(aims, pipe(releases, constantE(null))),
    moves: mergeE(drops, nudges),
  }
}
