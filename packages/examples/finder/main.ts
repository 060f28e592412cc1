// The site's search box.
import { atomB, liftB, mapB, mapE, mapErrorE, pipe, startsWith } from 'pikelet'
import { A, BUTTON, DIALOG, DIV, INPUT, LI, mount, P, SMALL, STRONG, UL } from 'pikelet/dom'
import { requestE } from 'pikelet/web'
import { searchIn, type Entry } from './search.js'

const siteRoot = new URL('..', import.meta.url)

const result = ({ title, place, url, text }: Entry) =>
  LI(A({ href: new URL(`.${url}`, siteRoot).href }, STRONG(title), SMALL(place), P(text)))

/** The arrow keys move between the field and the results. Enter in the field takes the first. */
function move(event: KeyboardEvent, dialog: HTMLDialogElement) {
  const stops = [...dialog.querySelectorAll<HTMLElement>('input, a')]
  const at = stops.indexOf(event.target as HTMLElement)
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
  if (event.isComposing) return
  if (step) stops[at + step]?.focus()
  else if (event.key === 'Enter' && at === 0) stops[1]?.click()
  else return
  event.preventDefault()
}

function finder(): HTMLDialogElement {
  const query = atomB('')
  // Until there is a function to search with, a sentence says why not.
  const search = pipe(
    requestE({ url: new URL('finder/entries.json', siteRoot), response: 'json' }),
    mapE((entries) => searchIn(entries as Entry[])),
    mapErrorE(() => 'The search could not be loaded. Reload the page to try again.'),
    startsWith('Loading…'),
  )
  const found = liftB((f, text) => (typeof f === 'string' ? [] : f(text)), search, query)
  const status = liftB(
    (f, text, { length }) => (typeof f === 'string' ? f : text && !length && 'Nothing was found.'),
    search,
    query,
    found,
  )

  const dialog: HTMLDialogElement = DIALOG(
    {
      class: 'finder',
      'aria-label': 'Search the site',
      onkeydown: (event) => move(event, dialog),
      // A click on the backdrop has the dialog itself as its target.
      onclick: ({ target }) => {
        if (target === dialog || (target as Element).closest('a, button')) dialog.close()
      },
    },
    DIV(
      INPUT({ bind: query, placeholder: 'Guides, examples and functions', 'aria-label': 'Query' }),
      BUTTON({ type: 'button' }, 'Close'),
    ),
    P({ role: 'status' }, status),
    UL(mapB((entries) => entries.map(result), found)),
  )
  return dialog
}

let dialog: HTMLDialogElement | undefined

export function openFinder(): void {
  if (!dialog) mount(document.body, () => (dialog = finder()))
  dialog?.showModal()
  dialog?.querySelector('input')?.select()
}
