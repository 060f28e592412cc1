import { isBehavior, switchMapB, templateB, type Behavior, type Current } from '@pikelet/core'
import { curried, describedAs, wrongArgument } from '@pikelet/core/extend'
import { checkArguments, outputsWith, type Each, type NameOf } from './gather.js'
import type { Outputs, Under } from './outputs.js'

type BehaviorName<Shown> = NameOf<Behavior<unknown>, Each<Shown>>

/**
 * Collects the Behaviors that the rows of a `list` have selected under one name, as an array of
 * their values in row order. It changes in the same step as they do. Rows without that output are
 * ignored. It stays up to date until its scope closes, even with no observer.
 *
 * @example
 * const rows = atomB([{ count: constantB(2) }, { count: constantB(3) }])
 * valueNow(gatherB('count', rows)) // => [2, 3]
 * @category Changing structure
 */
export const gatherB: {
  <Name extends string>(
    name: Name,
  ): <Shown>(
    source: Behavior<Shown> &
      (Name extends BehaviorName<Shown> ? unknown : { hasNoBehavior: Name }),
  ) => Behavior<readonly Current<Under<Each<Shown>, Name>>[]>
  <Shown, Name extends BehaviorName<Shown>>(
    name: Name,
    source: Behavior<Shown>,
  ): Behavior<readonly Current<Under<Each<Shown>, Name>>[]>
} = /* @__PURE__ */ curried(2, (name: string, source: Behavior<Outputs | readonly Outputs[]>) => {
  checkArguments('gatherB', name, source)
  const behaviorIn = ({ [name]: output }: Outputs): Behavior<unknown> => {
    if (isBehavior(output)) return output
    throw wrongArgument('gatherB', `a Behavior under "${name}"`, output)
  }
  const values = switchMapB((shown) => templateB(outputsWith(name, shown).map(behaviorIn)), source)
  return describedAs('gatherB', [name, source], values)
})
