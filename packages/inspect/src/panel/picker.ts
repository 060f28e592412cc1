// Picking an element on the page, to see the Behaviors that feed it.

import { atomB, mapB, onCleanup, setB, whenB } from '@pikelet/core'
import { graphView } from '@pikelet/core/extend'
import { type Child, DIV } from '@pikelet/dom'
import { survey, type Survey } from '../graph/survey.js'
import { preview } from '../text/preview.js'
import type { Model } from './model.js'
import type { Selection } from './selection.js'

/** The ids of the observables whose bindings write to each element, or to its children. */
function bindingsByElement(graph: Survey): Map<Node, number[]> {
  const bindings = new Map<Node, number[]>()
  for (const [id, { observers }] of graph.nodes) {
    for (const observer of observers) {
      const { target } = graphView.observer(observer)
      const element = target instanceof Element ? target : (target as Node | undefined)?.parentNode
      if (element && !bindings.get(element)?.push(id)) bindings.set(element, [id])
    }
  }
  return bindings
}

/** What feeds an element and all that is in it or, if nothing does, the nearest one around it. */
function selectionFor(graph: Survey, picked: Element): Selection {
  const bindings = bindingsByElement(graph)
  const ids = [picked, ...picked.querySelectorAll('*')].flatMap((each) => bindings.get(each) ?? [])
  let element: Element | null = picked
  while (!ids.length && (element = element.parentElement))
    ids.push(...(bindings.get(element) ?? []))
  const title = element ? `What feeds ${preview(element)}` : `No Behavior feeds ${preview(picked)}`
  return { _tag: 'Several', title, ids: [...new Set(ids)] }
}

/** While picking, the page gets no presses, and an outline follows the pointer. */
function outline({ session, isPicking, select }: Model, host: Element): HTMLElement {
  const hovered = atomB<DOMRect | undefined>(undefined)
  const listening = new AbortController()
  onCleanup(() => listening.abort())
  const options = { capture: true, signal: listening.signal }

  const elementOf = (event: Event): Element | undefined => {
    const path = event.composedPath()
    return path.includes(host) ? undefined : path.find((each) => each instanceof Element)
  }
  function swallow(event: Event): void {
    event.preventDefault()
    event.stopImmediatePropagation()
  }
  function pick(event: Event): void {
    const element = elementOf(event)
    if (!element) return
    swallow(event)
    if (event.type !== 'click') return
    select(selectionFor(survey(session), element))
    setB(false, isPicking)
  }
  function cancel(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return
    swallow(event)
    setB(false, isPicking)
  }

  for (const name of ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click'])
    addEventListener(name, pick, options)
  addEventListener('keydown', cancel, options)
  addEventListener(
    'pointermove',
    (event) => setB(elementOf(event)?.getBoundingClientRect(), hovered),
    options,
  )

  const style = mapB((box) => {
    const { left = 0, top = 0, width = 0, height = 0 } = box ?? {}
    return { left, top, width, height, display: box ? 'block' : 'none' }
  }, hovered)
  return DIV({ class: 'outline', style })
}

export const picker = (model: Model, host: Element): Child =>
  whenB(
    () => outline(model, host),
    () => null,
    model.isPicking,
  )
