/** The order in which a newcomer meets the categories. `*` is every other, by name. */
const categoryOrder = [
  ...['Composing', 'Sources', 'Sending', 'Observing', 'State', 'Transforming', 'Filtering'],
  ...['Accumulating', 'Combining', 'Switching', 'Time'],
  ...['Mounting', 'Elements', 'Events', 'Forms', 'Requests'],
  ...['*', 'Types', 'HTML tags', 'SVG tags'],
]

const rankOf = (category) =>
  categoryOrder.indexOf(categoryOrder.includes(category) ? category : '*')

const byCategoryOrder = (a, b) => rankOf(a) - rankOf(b) || (a < b ? -1 : 1)

const byName = (a, b) => (a.name < b.name ? -1 : 1)

/** The exports `items` as `{ title, members }` for each category, in order. */
export function categoriesOf(items) {
  const titleOf = (item) => item.category ?? 'Other'
  return [...new Set(items.map(titleOf))].sort(byCategoryOrder).map((title) => ({
    title,
    members: items.filter((item) => titleOf(item) === title).sort(byName),
  }))
}
