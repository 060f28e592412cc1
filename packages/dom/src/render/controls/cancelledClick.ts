import { listen, type Release } from '../../input/listen.js'

/**
 * A browser puts a checkbox or a radio back as it was after a click whose default is prevented, and
 * so undoes what a handler has set meanwhile. This calls `notify` once it has done so.
 */
export const afterCancelledClicks = (control: HTMLInputElement, notify: () => void): Release => {
  let isListening = true
  const onClick = (event: Event): void => {
    const clicked = event.composedPath()[0] as HTMLInputElement
    if (clicked !== control && !(clicked.type === 'radio' && clicked.name === control.name)) return
    const finish = (): unknown => isListening && event.defaultPrevented && notify()
    // After `click()` a microtask is late enough. After a real click it runs while the event is
    // still on its way.
    queueMicrotask(() => (event.eventPhase ? setTimeout(finish) : finish()))
  }
  // A click on one radio also restores the others of its group.
  const targets = control.type === 'radio' ? [control, control.ownerDocument] : [control]
  const releases = targets.map((target) => listen(target, 'click', onClick, { capture: true }))
  return () => {
    isListening = false
    for (const release of releases) release()
  }
}
