import { atomB, setB, whenB } from 'pikelet'
import { BUTTON, DIALOG, H2, onMount, P } from 'pikelet/dom'
import { save } from '../api.js'
import type { Call } from '../endpoints.js'
import { form } from './form.js'

/** A button that deletes an article or a comment, once the user has confirmed it. */
export function deleteButton(what: string, call: Call<unknown>, done?: () => void) {
  const isAsking = atomB(false)

  function confirmation() {
    const question = `Delete this ${what}?`
    // Closing, as Escape also does, gives the focus back to the button.
    const close = (): void => dialog.close()
    const dialog = DIALOG(
      { 'aria-label': question, onclose: () => setB(false, isAsking) },
      form(
        {
          label: 'Delete',
          run: () => save(call),
          done: done ?? close,
          failed: `The ${what} was not deleted.`,
          beside: BUTTON({ type: 'button', autofocus: true, onclick: close }, 'Keep it'),
        },
        H2(question),
        P('This cannot be undone.'),
      ),
    )
    onMount(() => dialog.showModal())
    return dialog
  }

  return [
    BUTTON({ class: 'danger', onclick: () => setB(true, isAsking) }, `Delete ${what}`),
    whenB(confirmation, () => null, isAsking),
  ]
}
