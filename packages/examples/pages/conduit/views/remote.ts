import { mapB, pipe, receiverE, sendEvent, whenB, type Behavior } from 'pikelet'
import { boundary, BUTTON, DIV, P, type Child } from 'pikelet/dom'
import { explain, load, statusOf } from '../api.js'
import type { Call } from '../endpoints.js'

const problem = (error: unknown, retry: () => void) =>
  DIV(
    { class: 'problem', role: 'alert' },
    P(explain(error).join(' ')),
    statusOf(error) !== 404 && BUTTON({ onclick: () => retry() }, 'Try again'),
  )

/**
 * A part of the page that shows the answer to `call`. If the call or `view` fails, only this part
 * says so. The old answer stays in place while a new one loads.
 */
export function remote<A extends object>(
  call: Behavior<Call<A>>,
  view: (answer: Behavior<A>) => Child,
) {
  const retries = receiverE<void>()
  const resource = load(call, retries)
  const answer = pipe(
    resource,
    mapB((it) => (it._tag === 'Success' ? it.value : it._tag === 'Loading' && it.previous)),
  )
  const standIn = () =>
    pipe(
      resource,
      mapB((it) =>
        it._tag === 'Failure'
          ? problem(it.error, () => sendEvent(undefined, retries))
          : P({ class: 'loading' }, 'Loading…'),
      ),
    )
  return DIV(
    { class: 'remote', 'aria-busy': mapB((it) => it._tag === 'Loading', resource) },
    boundary(problem, () => whenB(view, standIn, answer)),
  )
}
