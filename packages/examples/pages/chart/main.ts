import * as t from 'io-ts'
import {
  atomB,
  calmE,
  condB,
  constantE,
  filterE,
  flatMapLatestE,
  mapB,
  mapE,
  mapErrorE,
  mergeE,
  pipe,
  slidingWindowB,
  startsWith,
  valuesE,
  zeroE,
} from 'pikelet'
import { DIV, INPUT, LABEL, mount, P } from 'pikelet/dom'
import { serverEventsE } from 'pikelet/web'
import { chart, capacity } from './chart.js'

const Reading = t.type({ delay: t.number, heap: t.number })

mount('app', () => {
  const paused = atomB(false)

  const readings = pipe(
    valuesE(paused),
    flatMapLatestE((isPaused) => (isPaused ? zeroE() : serverEventsE('readings'))),
    mapE(JSON.parse),
    filterE(Reading.is),
  )
  const recent = pipe(readings, slidingWindowB(capacity))
  const series = (name: 'delay' | 'heap') => mapB((all) => all.map((it) => it[name]), recent)

  // A broken connection mends itself without an error, so silence is the sign of one.
  const live = pipe(
    mergeE(pipe(readings, constantE(true)), pipe(readings, calmE(2000), constantE(false))),
    mapErrorE(() => false),
    startsWith(false),
  )
  const status = condB(
    [paused, P({ class: 'note' }, 'Disconnected')],
    [live, P({ class: 'good' }, 'Live')],
    [true, P({ class: 'note' }, 'Waiting for the server…')],
  )

  return [
    chart('Event-loop delay', 'ms', series('delay')),
    chart('Heap in use', 'MB', series('heap')),
    DIV(
      { class: 'row' },
      LABEL(INPUT({ type: 'checkbox', bind: paused }), 'Pause'),
      DIV({ role: 'status' }, status),
    ),
  ]
})
