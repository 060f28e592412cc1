import { atomB, setB, whenB } from 'pikelet'
import { BUTTON, DIV, P } from 'pikelet/dom'

const message = atomB<string | null>(null)

/** Tells of something that has no place on the present page. */
export const notify = (text: string | null) => setB(text, message)

export const notice = () =>
  DIV(
    { class: 'notice', role: 'alert' },
    whenB(
      (text) => DIV(P(text), BUTTON({ onclick: () => notify(null) }, 'Dismiss')),
      () => null,
      message,
    ),
  )
