import { atomB, setB } from 'pikelet'
import { A, ASIDE, INPUT, LABEL } from 'pikelet/dom'
import { explain, send } from '../api.js'
import { getTrouble, setTrouble } from '../endpoints.js'
import { notify } from './notice.js'

/** The way back to the gallery, and the switch that makes the server misbehave. */
export function galleryBar() {
  const isFlaky = atomB(false)
  // The rest of the page tells of a server that is down.
  send(getTrouble).then(
    ({ trouble }) => setB(trouble.on, isFlaky),
    () => {},
  )
  const choose = (on: boolean) =>
    send(setTrouble(on)).catch((error: unknown) => {
      setB(!on, isFlaky)
      notify(explain(error).join(' '))
    })

  return ASIDE(
    { class: 'gallery-bar', 'aria-label': 'About this example' },
    A({ href: '/', rel: 'external' }, 'Pikelet'),
    A({ href: '/conduit/source', rel: 'external' }, 'Source'),
    LABEL(
      INPUT({
        type: 'checkbox',
        bind: isFlaky,
        onchange: (event) => choose(event.currentTarget.checked),
      }),
      'Slow, flaky server',
    ),
  )
}
