// Checking a radio unchecks the rest of its group, and fires no event on them. So whenever a radio
// of a component is placed or written to, every radio whose `checked` is in use is read again.

import { fromBinderE, mapE, type EventStream } from '@pikelet/core'

let send: (() => void) | undefined
let isPending = false
let placing = 0
let writes: EventStream<void> | undefined

/** Fires in the step after one in which any radios were placed or written to. */
export const radioWritesE = (): EventStream<void> =>
  (writes ??= mapE(
    () => void (isPending = false),
    fromBinderE<void>((sink) => {
      send = () => sink.next()
      return () => {
        send = undefined
        isPending = false
      }
    }),
  ))

export const announceRadioWrite = (): void => {
  if (isPending || placing || !send) return
  isPending = true
  send()
}

/** Runs `place`, which builds and shows components, and announces all of their radios at once. */
export const placingRadios = <A>(place: () => A): A => {
  placing++
  try {
    return place()
  } finally {
    placing--
    announceRadioWrite()
  }
}
