import { isBehavior, isObservable, type Observable, onValue } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import { useEffect, useInsertionEffect, useLayoutEffect, useRef, useState } from 'react'
import { equal } from './equal.js'
import { Handover } from './handover.js'

/**
 * Calls `f` with each value, from the component's layout effects until it unmounts. It always calls
 * the `f` of the latest render. When a render passes a different Behavior, its first value is
 * skipped if it is structurally equal to the last that `f` got.
 *
 * @example
 * const alerts = receiverE<string>()
 * function Announcer({ prefix }: { prefix: string }) {
 *   useOnValue(alerts, (text) => console.log(prefix, text))
 *   return null
 * }
 * @category Hooks
 */
export function useOnValue<A>(observable: Observable<A>, f: (value: A) => void): void {
  if (!isObservable(observable))
    throw wrongArgument('useOnValue', 'an EventStream or a Behavior', observable)
  if (typeof f !== 'function') throw wrongArgument('useOnValue', 'a function', f)

  const [observer] = useState(() => new Handover())
  const callback = useRef(f)
  const last = useRef<[A]>(undefined)
  useInsertionEffect(() => void (callback.current = f))
  useEffect(() => observer._end, [observer])
  // A layout effect is in time for what a child's effect sends. React 18 warns of one on a server.
  const useEarlyEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect
  useEarlyEffect(() => {
    let opening = isBehavior(observable)
    const hear = (value: A): void => {
      const repeats = opening && last.current && equal(last.current[0], value)
      opening = false
      last.current = [value]
      if (!repeats) callback.current(value)
    }
    observer._start(() => onValue(hear, observable))
  }, [observer, observable])
}
