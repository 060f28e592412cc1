import { atomB, calmB, liftB, mapB, named, pipe, receiverE } from 'pikelet'
import { BUTTON, CODE, INPUT, LABEL, LI, mount, P, SMALL, SPAN, UL } from 'pikelet/dom'
import { resourceB } from 'pikelet/web'
import { Found, type Entry } from './found.js'

const result = ({ name, from, summary }: Entry) =>
  LI(
    CODE({ class: 'name' }, name),
    SMALL(from),
    P(summary.split('`').map((part, index) => (index % 2 ? CODE(part) : part))),
  )

mount('app', () => {
  // The names are for the inspector.
  const query = named('query', atomB(''))
  const flaky = named('flaky', atomB(false))
  const reload = receiverE<void>()

  const request = liftB(
    (q, flaky) => ({ url: 'entries', fields: { q, flaky }, schema: Found }),
    pipe(query, calmB(250)),
    flaky,
  )
  const search = named('search', resourceB(request, { reload }))

  // The last results stay on show, dimmed, until there are new ones.
  const results = pipe(
    search,
    mapB((data) => {
      if (data._tag === 'Idle') return undefined
      return data._tag === 'Success' ? data.value : data.previous
    }),
    mapB((found) => found?.best.map(result)),
    named('results'),
  )
  const stale = mapB((data) => data._tag !== 'Success', search)

  const status = pipe(
    search,
    mapB((data) => {
      switch (data._tag) {
        case 'Success':
          return `Showing ${data.value.best.length} of ${data.value.total}`
        case 'Failure':
          return [
            SPAN({ class: 'bad' }, 'The search failed.'),
            BUTTON({ class: 'quiet', onclick: reload }, 'Try again'),
          ]
        default:
          return SPAN({ class: 'loading' }, 'Searching…')
      }
    }),
    named('status'),
  )

  return [
    LABEL('Search the API', INPUT({ type: 'search', placeholder: 'Try “debounce”', bind: query })),
    LABEL(INPUT({ type: 'checkbox', bind: flaky }), 'Make the server slow and flaky'),
    P({ class: 'row note', role: 'status' }, status),
    UL({ class: ['results', { stale }] }, results),
  ]
})
