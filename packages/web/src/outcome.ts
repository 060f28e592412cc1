import { batch, type Sink } from '@pikelet/core'

/** How a request turned out. */
export type Outcome<A = unknown> = { readonly value: A } | { readonly error: unknown }

/** The outcome and the end are one step, so the end is not lost if an observer throws. */
export function conclude<A>(sink: Sink<A>, outcome: Outcome<A>): void {
  batch(() => {
    if ('value' in outcome) sink.next(outcome.value)
    else sink.error(outcome.error)
    sink.end()
  })
}
