import { columns } from './names.js'

const table = [
  ['Pikelets', '36', '', 'Batches', '=B0/12'],
  [],
  ['Ingredient', 'A batch', 'Needed', 'Unit price', 'Cost'],
  ['Flour, g', '150', '=B3*E0', '0.002', '=C3*D3'],
  ['Milk, ml', '180', '=B4*E0', '0.001', '=C4*D4'],
  ['Eggs', '1', '=B5*E0', '0.4', '=C5*D5'],
  ['Sugar, g', '20', '=B6*E0', '0.004', '=C6*D6'],
  [],
  ['', '', '', 'Total', '=SUM(E3:E6)'],
  ['', '', '', 'Each', '=IF(B0>0, E8/B0, 0)'],
]

/** What the sheet starts with, by the name of each cell. */
export const sample = Object.fromEntries(
  table.flatMap((texts, row) => texts.map((text, column) => [`${columns[column]}${row}`, text])),
)
