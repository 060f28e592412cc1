import { descriptionOf, type Observable } from '@pikelet/core'
import { cut, looksObservable, preview } from './preview.js'

/** Their first argument is only a first value, which would be taken for the present one. */
const withFirstValue = ['atomB', 'startsWith', 'scanB', 'updateB', 'constantB']

const MOST_ARGUMENTS = 3

function argumentText(argument: unknown): string[] {
  const text = preview(argument, 40)
  const saysNothing = text === 'function' || text === '(unreadable)' || looksObservable(argument)
  return saysNothing ? [] : [text]
}

/** An operator with those of its arguments that help to recognise it, as in `calmB(250)`. */
export function callText(observable: Observable<unknown>): string {
  const { operator, args } = descriptionOf(observable)
  const from = withFirstValue.includes(operator) ? 1 : 0
  const shown = args.slice(from, MOST_ARGUMENTS).flatMap(argumentText)
  return shown.length ? `${operator}(${cut(shown.join(', '), 50)})` : operator
}
