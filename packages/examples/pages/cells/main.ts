import { atomB, deriveB, setB, valueNow } from 'pikelet'
import { CODE, DIV, INPUT, LABEL, mount, P } from 'pikelet/dom'
import { aggregates, scalars } from './functions.js'
import { grid } from './grid.js'
import { sample } from './sample.js'
import { createSheet } from './sheet.js'

mount('app', () => {
  const sheet = createSheet(sample)
  const selected = atomB('E8')
  const source = deriveB((get) => get(sheet(get(selected)).source))
  const reason = deriveB((get) => get(sheet(get(selected)).result).reason)

  const formulaBar = INPUT({
    value: source,
    autocapitalize: 'off',
    spellcheck: false,
    onchange: (event) => setB(event.currentTarget.value, sheet(valueNow(selected)).source),
  })
  const functions = ['IF', ...Object.keys({ ...aggregates, ...scalars })].join(', ')

  return [
    LABEL({ class: 'formula-bar' }, selected, formulaBar),
    DIV({ class: 'sheet' }, grid(sheet, selected)),
    P({ class: 'bad reason', role: 'status' }, reason),
    P(
      { class: 'note' },
      'Move with the arrow keys. To edit, type, press Enter or double-click. Put ',
      CODE('=E8'),
      ` in B0 to make a cycle. The functions are ${functions}.`,
    ),
  ]
})
