import { atomB, mapB, onCleanup, setB, valueNow, type Atom } from 'pikelet'
import { BUTTON, DIV, FORM, INPUT, LABEL, LI, TEXTAREA, UL, type Child } from 'pikelet/dom'
import { explain } from '../api.js'
import { notify } from './notice.js'

interface Action<A> {
  readonly label: string
  readonly run: () => Promise<A>
  /** Called only if the form is still on the page. */
  readonly done?: (answer: A) => void
  /** Begins the notice of a failure that comes after the user has left. */
  readonly failed: string
  readonly beside?: Child
}

/** A form that runs one action at a time, and shows the server's objections. */
export function form<A>({ label, run, done, failed, beside }: Action<A>, ...fields: Child[]) {
  const busy = atomB(false)
  const errors = atomB<string[]>([])
  let isShown = true
  onCleanup(() => (isShown = false))

  async function submit(event: Event) {
    event.preventDefault()
    if (valueNow(busy)) return
    setB(true, busy)
    setB([], errors)
    try {
      const answer = await run()
      if (isShown) done?.(answer)
    } catch (error) {
      if (isShown) setB(explain(error), errors)
      else notify([failed, ...explain(error)].join(' '))
    }
    setB(false, busy)
  }

  return FORM(
    { onsubmit: submit, novalidate: true },
    fields,
    DIV(
      { class: 'errors', role: 'alert' },
      mapB((all) => all.length > 0 && UL(all.map((text) => LI(text))), errors),
    ),
    // A `disabled` button would lose the focus.
    DIV({ class: 'actions' }, BUTTON({ class: 'primary', 'aria-disabled': busy }, label), beside),
  )
}

interface Hints {
  readonly type?: 'text' | 'email' | 'password' | 'url'
  readonly autocomplete?: AutoFill
}

export const field = (
  label: string,
  name: string,
  bind: Atom<string>,
  { type = 'text', autocomplete = 'off' }: Hints = {},
) => LABEL(label, INPUT({ name, type, autocomplete, bind }))

export const textArea = (label: string, name: string, bind: Atom<string>, rows: number) =>
  LABEL(label, TEXTAREA({ name, rows, bind }))
