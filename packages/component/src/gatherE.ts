import {
  detachedScope,
  fromBinderE,
  isEventStream,
  mapB,
  mapKeyedB,
  onError,
  subscribe,
  type Behavior,
  type EventStream,
  type ValueOf,
} from '@pikelet/core'
import { curried, currentScope, describedAs, wrongArgument } from '@pikelet/core/extend'
import { checkArguments, outputsWith, type Each, type NameOf } from './gather.js'
import type { Outputs, Under } from './outputs.js'

type StreamName<Shown> = NameOf<EventStream<unknown>, Each<Shown>>

/**
 * Merges the streams that the rows of a `list`, or the child of a `dynamic`, have selected under
 * one name. Rows without that output are ignored.
 *
 * Each event is passed on in a later step, but still before the outermost call returns. So an event
 * can change the list that it came from: a row can remove itself.
 *
 * @example
 * const chores = component({ done: stream<string>() }, (on) =>
 *   pipe(
 *     on.done,
 *     scanB(['Mix', 'Fry'], (left, done) => left.filter((chore) => chore !== done)),
 *     list(
 *       (chore) => chore,
 *       (_, chore) => pipe(button(chore), use((o) => ({ done: constantE(chore, o.click) }))),
 *     ),
 *     use((rows) => ({ done: gatherE('done', rows) })),
 *   ),
 * )
 * runComponent(document.body, chores)
 * document.querySelector('button')?.click()
 * document.body.textContent // => 'Fry'
 * @category Changing structure
 */
export const gatherE: {
  <Name extends string>(
    name: Name,
  ): <Shown>(
    source: Behavior<Shown> & (Name extends StreamName<Shown> ? unknown : { hasNoStream: Name }),
  ) => EventStream<ValueOf<Under<Each<Shown>, Name>>>
  <Shown, Name extends StreamName<Shown>>(
    name: Name,
    source: Behavior<Shown>,
  ): EventStream<ValueOf<Under<Each<Shown>, Name>>>
} = /* @__PURE__ */ curried(2, (name: string, source: Behavior<Outputs | readonly Outputs[]>) => {
  checkArguments('gatherE', name, source)
  const firing = mapB((shown) => [...new Set(outputsWith(name, shown))], source)
  // A boundary takes a list's failure at once. A copy in a later step would come after it has closed.
  const toBoundary = currentScope()?.onError
  // Observers and not inputs, so that the graph has no path from `source` to the result.
  const events = fromBinderE(({ next, error }) => {
    const relay = (_: unknown, { [name]: output }: Outputs): void => {
      if (isEventStream(output)) subscribe({ next, error }, output)
      else throw wrongArgument('gatherE', `an EventStream under "${name}"`, output)
    }
    return detachedScope(() =>
      onError(
        toBoundary ?? error,
        mapKeyedB((row) => row, relay, firing),
      ),
    )[1]
  })
  return describedAs('gatherE', [name, source], events)
})
