import { type Behavior, filterRepeatsByB } from '@pikelet/core'

/** Each frame is new data. This changes only when the content does, so its view is not rebuilt. */
export const steady = <A>(data: Behavior<A>): Behavior<A> =>
  filterRepeatsByB((a: A, b: A) => JSON.stringify(a) === JSON.stringify(b), data)
