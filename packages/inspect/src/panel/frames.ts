// The panel looks at the program a few times a second. It shares no observable with it.

import { atomB, type Behavior, onCleanup, onValue, setB, valueNow } from '@pikelet/core'
import { type Mistake, mistakesIn } from '../graph/mistakes.js'
import { survey, type Survey } from '../graph/survey.js'
import type { History, Step } from '../recording/history.js'
import type { Session } from '../recording/session.js'

/** What the panel shows at one time. */
export interface Frame {
  readonly graph: Survey
  readonly mistakes: readonly Mistake[]
  readonly history: History
  /** The steps on the timeline, oldest first. */
  readonly steps: readonly Step[]
  /** The ids of what fired in the latest steps that came together. */
  readonly fired: ReadonlySet<number>
}

const POLL_MS = 150
/** Nothing tells us when an observer stops, so even a quiet graph is surveyed this often. */
const QUIET_SURVEY_MS = 2000
/** After a survey, the page gets this many times as long to itself. */
const REST = 10
const MOST_STEPS = 80

const firedIn = (steps: readonly Step[]): Set<number> =>
  new Set(steps.flatMap((step) => step.entries.map((entry) => entry.subject.id)))

export function framesOf(session: Session, isPaused: Behavior<boolean>): Behavior<Frame> {
  const { history } = session
  const last = { activity: 0, endedAt: 0, took: 0 }
  const shown = { entries: 0, steps: history.stepCount - 1 }

  function takeSurvey(): Pick<Frame, 'graph' | 'mistakes'> {
    const began = performance.now()
    const graph = survey(session)
    const mistakes = mistakesIn(session, graph)
    last.activity = session.activity
    last.endedAt = performance.now()
    last.took = last.endedAt - began
    return { graph, mistakes }
  }

  function takeSteps(): Pick<Frame, 'steps' | 'fired'> {
    const steps = history.latestSteps(MOST_STEPS)
    const fired = firedIn(steps.slice(-Math.max(1, history.stepCount - shown.steps)))
    shown.entries = history.entryCount
    shown.steps = history.stepCount
    return { steps, fired }
  }

  const frame = atomB<Frame>({ history, ...takeSurvey(), ...takeSteps() })

  function poll(): void {
    if (valueNow(isPaused)) return
    const rested = performance.now() - last.endedAt
    const isActive = session.activity !== last.activity
    const isDue = rested >= last.took * REST + (isActive ? 0 : QUIET_SURVEY_MS)
    const hasSteps = history.entryCount !== shown.entries
    if (isDue || hasSteps)
      setB({ ...valueNow(frame), ...(isDue && takeSurvey()), ...(hasSteps && takeSteps()) }, frame)
  }

  // The program may have replaced Pikelet's clock, so this uses the window's timer.
  const timer = setInterval(poll, POLL_MS)
  onCleanup(() => clearInterval(timer))
  // Recording goes on during a pause, and would soon drop the steps that are on show.
  onValue(
    (paused) => setB({ ...valueNow(frame), history: paused ? history.copy() : history }, frame),
    isPaused,
  )
  return frame
}
