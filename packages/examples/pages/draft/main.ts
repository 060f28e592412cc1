import * as t from 'io-ts'
import {
  atomB,
  condB,
  constantE,
  filterE,
  liftB,
  mapE,
  mapErrorE,
  matchB,
  mergeE,
  notB,
  onValue,
  pipe,
  setB,
  snapshotE,
  startsWith,
  timerE,
  valueNow,
} from 'pikelet'
import { BUTTON, clicksE, DIV, LABEL, mount, P, TEXTAREA } from 'pikelet/dom'
import { getWebServiceObjectE, resourceB } from 'pikelet/web'

const service = { url: 'text', response: 'json', decode: t.string.decode }

function editor(initial: string) {
  const text = atomB(initial)
  const saved = atomB(initial)
  const unsaved = liftB((now, then) => now !== then, text, saved)
  const button = BUTTON('Save now')

  const receipts = pipe(
    mergeE(timerE(5000), clicksE(button)),
    filterE(unsaved),
    snapshotE(text),
    // With `async: false` each save waits for the one before, so they arrive in order.
    mapE((text) => ({ ...service, request: 'post', fields: { text }, async: false })),
    getWebServiceObjectE,
  )
  pipe(
    receipts,
    onValue((text) => setB(text, saved)),
  )

  const failed = pipe(
    receipts,
    constantE(false),
    mapErrorE(() => true),
    startsWith(false),
  )
  const status = condB(
    [notB(unsaved), P({ class: 'good' }, 'All changes saved')],
    [failed, P({ class: 'bad' }, 'Could not save. Will try again.')],
    [true, P({ class: 'note' }, 'Unsaved changes')],
  )

  return [
    LABEL('Your draft', TEXTAREA({ rows: 10, placeholder: 'Dear reader,', bind: text })),
    DIV({ class: 'row' }, button, DIV({ role: 'status' }, status)),
    P({ class: 'note' }, 'Saves every five seconds. The server keeps the draft until it stops.'),
  ]
}

mount('app', () =>
  pipe(
    resourceB(service),
    matchB({
      Success: (draft) => editor(valueNow(draft).value),
      Failure: () => P('Could not load the draft. Try a reload.'),
      _: () => P('Loading…'),
    }),
  ),
)
