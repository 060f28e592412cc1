import { anObservable } from '../define/checks.js'
import type { Observable } from '../define/types.js'
import { depsOf } from './depsOf.js'
import { idOf } from './idOf.js'
import { nameOf } from './named.js'
import { callOf, write } from './notation.js'

/**
 * Writes special characters as Mermaid's `#code;`, so that no label is taken for syntax or HTML.
 */
const escaped = (label: string): string =>
  label.replace(/["#<>&`%\\\r\n]/g, (character) => `#${character.charCodeAt(0)};`)

/**
 * Draws some observables, and all that they depend on, as a Mermaid flowchart. Streams have round
 * ends, and Behaviors are boxes.
 *
 * @example
 * const chart = toMermaid(pipe(timerE(1000), named('ticks'), startsWith(0)))
 * chart.split('\n')[1] // => '  n1["startsWith(0, _)"]'
 * @category Inspecting
 */
export function toMermaid(...observables: ReadonlyArray<Observable<unknown>>): string {
  const found = new Map<number, { _number: number; _observable: Observable<unknown> }>()
  const keyOf = (observable: Observable<unknown>): string => {
    const id = idOf(observable)
    const entry = found.get(id) ?? { _number: found.size + 1, _observable: observable }
    if (nameOf(observable) !== undefined) entry._observable = observable
    found.set(id, entry)
    return `n${entry._number}`
  }
  for (const observable of observables) {
    anObservable(observable, 'toMermaid')
    keyOf(observable)
  }

  const arrows: string[] = []
  for (const { _number: number, _observable: observable } of found.values())
    for (const dep of depsOf(observable)) arrows.push(`  ${keyOf(dep)} --> n${number}`)

  const shapes = [...found.values()].map(({ _number: number, _observable: observable }) => {
    const label = `"${escaped(nameOf(observable) ?? write(callOf(observable), false, 60))}"`
    return `  n${number}${observable._tag === 'Behavior' ? `[${label}]` : `([${label}])`}`
  })
  return ['flowchart TD', ...shapes, ...arrows].join('\n')
}
