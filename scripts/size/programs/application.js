import { atomB, mapB, matchB, pipe, setB, valueNow, viewB } from 'pikelet'
import {
  A,
  BUTTON,
  followLinks,
  FORM,
  H1,
  hrefOf,
  INPUT,
  LI,
  list,
  mount,
  navigate,
  P,
  routeB,
  UL,
} from 'pikelet/dom'
import { resourceB, sendRequest } from 'pikelet/web'

const link = (note, id) => LI(A({ href: hrefOf('/notes/:id', { id }) }, viewB('title', note)))

const json = (url) => ({ url, response: 'json' })

const loaded = (view, request) =>
  pipe(
    resourceB(request),
    matchB({
      Idle: () => null,
      Loading: () => P('Loading…'),
      Success: (answer) => view(viewB('value', answer)),
      Failure: () => P('That did not load.'),
    }),
  )

function newNote() {
  const title = atomB('')
  const problem = atomB('')
  function onsubmit(event) {
    event.preventDefault()
    sendRequest({ url: '/api/notes', request: 'post', fields: { title: valueNow(title) } }).then(
      () => navigate('/'),
      (error) => setB(error.message, problem),
    )
  }
  return FORM({ onsubmit }, INPUT({ bind: title }), BUTTON('Save'), P(problem))
}

mount('app', () => {
  followLinks()
  return pipe(
    routeB({ all: '/', new: '/notes/new', one: '/notes/:id' }),
    matchB({
      all: () => loaded((notes) => UL(list((note) => note.id, link, notes)), json('/api/notes')),
      new: newNote,
      one: (route) =>
        loaded(
          (note) => H1(viewB('title', note)),
          mapB(({ params }) => json(hrefOf('/api/notes/:id', params)), route),
        ),
      NotFound: () => P('There is no such page.'),
    }),
  )
})
