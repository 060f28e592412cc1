import {
  constantB,
  laterE,
  mapE,
  mapErrorE,
  pipe,
  startsWith,
  switchMapB,
  templateB,
  viewB,
} from 'pikelet'
import { behavior, component, runComponent, use } from 'pikelet/component'
import { input, label, option, p, select } from 'pikelet/component/elements'
import { performE } from 'pikelet/fp-ts'
import { check } from './check.js'

const countries = {
  GB: 'United Kingdom',
  US: 'United States',
  CA: 'Canada',
  NL: 'Netherlands',
  JP: 'Japan',
}

/** Waits for a pause in the typing, then asks. */
const statusOf = (entry: { country: string; code: string }) =>
  entry.code.trim()
    ? pipe(
        laterE(250, check(entry)),
        performE,
        mapE(({ valid, message }) => ({ tone: valid ? 'good' : 'bad', message })),
        mapErrorE(() => ({ tone: 'bad', message: 'The check failed. Edit to try again.' })),
        startsWith({ tone: 'note', message: 'Checking…' }),
      )
    : constantB({ tone: 'note', message: 'Type a postcode.' })

const checker = component({ country: behavior<string>(), code: behavior<string>() }, (on) => {
  // Each entry discards the one before it, so a late answer is never shown.
  const status = pipe(templateB(on), switchMapB(statusOf))
  const options = Object.entries(countries).map(([value, name]) => option({ value }, name))
  return [
    label('Country', pipe(select(options), use({ country: 'value' }))),
    label('Postcode', pipe(input({ autocomplete: 'postal-code' }), use({ code: 'value' }))),
    p({ class: viewB('tone', status), role: 'status' }, viewB('message', status)),
  ]
})

runComponent('#app', checker)
