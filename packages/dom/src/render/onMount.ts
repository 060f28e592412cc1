import { onCleanup } from '@pikelet/core'
import { afterStep, currentScope, runInScope, wrongArgument } from '@pikelet/core/extend'
import { afterPlacing, isPlacing } from './place.js'

/** The calls that wait for what is being built to be put in place, oldest first. */
const waiting = /* @__PURE__ */ new Set<() => void>()

const callWaiting = (): void => {
  // The mount that is being built makes the calls when it is done.
  if (!isPlacing()) for (const call of waiting) afterStep(call)
}

/**
 * Runs `f` once, when what is being built has been put in place by its mount, slot or list, and
 * before the browser paints. Use it to focus a field, to open a dialog or to measure.
 *
 * `f` runs in the current scope, and does not run if that has closed by then. What it throws goes to
 * the nearest `boundary`. Where no mount, slot or list is building, it runs in a microtask.
 *
 * @example
 * const field = INPUT()
 * mount(document.body, () => {
 *   onMount(() => field.focus())
 *   return field
 * })
 * document.activeElement === field // => true
 * @category Mounting
 */
export function onMount(f: () => void): void {
  if (typeof f !== 'function') throw wrongArgument('onMount', 'a function', f)
  const scope = currentScope()
  const call = (): void => {
    if (!waiting.has(call)) return
    cancel()
    try {
      runInScope(scope, f)
    } catch (error) {
      if (!scope?.onError) throw error
      scope.onError(error)
    }
  }
  waiting.add(call)
  const cancel = onCleanup(() => waiting.delete(call))
  afterPlacing(callWaiting)

  // `afterStep` waits only inside an operator's function, whose result a slot shows in that step.
  let hasWaited = false
  afterStep(() => {
    if (!hasWaited) queueMicrotask(() => afterStep(call))
    else if (!isPlacing()) call()
  })
  hasWaited = true
}
