import type { Behavior } from '@pikelet/core'
import { createElement, type ReactElement, type ReactNode } from 'react'
import { checkBehavior } from './useBehavior.js'
import { useValues } from './useValues.js'

const FromBehavior = ({ content }: { content: Behavior<ReactNode> }): ReactNode =>
  useValues([content])[0] as ReactNode

/**
 * A React element that shows the value of a Behavior, and adds no wrapper to the DOM.
 *
 * @example
 * const signedIn = atomB(false)
 * const Account = () => fromBehavior(ifB(signedIn, <a href="/me">Profile</a>, <button>Sign in</button>))
 * @category Lifting
 */
export function fromBehavior(content: Behavior<ReactNode>): ReactElement {
  checkBehavior('fromBehavior', content)
  return createElement(FromBehavior, { content })
}
