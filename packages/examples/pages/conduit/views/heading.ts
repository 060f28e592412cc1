import { liftB, onCleanup, onValue, type Varying } from 'pikelet'
import { H1 } from 'pikelet/dom'

/** The heading of a page, which also names its tab and its entry in the history. */
export function heading(text: Varying<string>) {
  const title = liftB((now) => `${now} · Conduit`, text)
  onValue((now) => (document.title = now), title)
  onCleanup(() => (document.title = 'Conduit'))
  return H1(text)
}
