import { type Atom, atomB, type Behavior, liftB, setB } from '@pikelet/core'
import type { Session } from '../recording/session.js'
import { type Frame, framesOf } from './frames.js'
import { type Focus, focusOf, type Select, type Selection } from './selection.js'

/** What the parts of the panel share. */
export interface Model {
  readonly session: Session
  readonly frame: Behavior<Frame>
  readonly selection: Behavior<Selection>
  readonly focus: Behavior<Focus>
  readonly select: Select
  readonly query: Atom<string>
  readonly tab: Atom<'why' | 'mistakes'>
  readonly isPaused: Atom<boolean>
  readonly isPicking: Atom<boolean>
}

export function modelOf(session: Session): Model {
  const isPaused = atomB(false)
  const frame = framesOf(session, isPaused)
  const selection = atomB<Selection>({ _tag: 'Nothing' })
  const tab = atomB<'why' | 'mistakes'>('why')
  return {
    session,
    frame,
    selection,
    focus: liftB(
      (chosen: Selection, now: Frame) => focusOf(session, chosen, now),
      selection,
      frame,
    ),
    select(chosen) {
      setB(chosen, selection)
      setB('why', tab)
    },
    query: atomB(''),
    tab,
    isPaused,
    isPicking: atomB(false),
  }
}
