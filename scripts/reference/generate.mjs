// Writes the reference: a page for each entry point and each category, and the list of exports.
import { join } from 'node:path'
import { referenceViews } from '../../packages/examples/server/views/reference.mjs'
import { read, root, write } from '../lib/workspace.mjs'
import { costs } from '../size/costs.mjs'
import { categoriesOf } from './categories.mjs'
import { listingOf } from './listing.mjs'
import { surface } from './surface.mjs'

const slug = (text) => text.toLowerCase().replace(/\W+/g, '-')

async function describeEntry({ entry, items }, sizes) {
  const from = entry.umbrellaSpecifier
  const url = `/reference/${from === 'pikelet' ? 'core' : slug(from.replace('pikelet/', ''))}/`
  const describeCategory = async ({ title, members }) => {
    const page = `${url}${slug(title)}.html`
    const describeItem = async (item) => ({
      ...item,
      from,
      url: `${page}#${item.name}`,
      listing: await listingOf(item),
      bytes: sizes.find((it) => it.entry === entry && it.name === item.name)?.bytes,
    })
    return { title, url: page, items: await Promise.all(members.map(describeItem)) }
  }
  return { from, url, categories: await Promise.all(categoriesOf(items).map(describeCategory)) }
}

export async function generate(folder) {
  const api = surface()
  const sizes = await costs(api)
  const entries = await Promise.all(api.map((it) => describeEntry(it, sizes)))
  const exports = entries
    .flatMap(({ categories }) => categories.flatMap(({ items }) => items))
    .map(({ name, from, url, category, meaning, description }) => {
      return { name, from, url, category, meaning, description }
    })

  const front = read(join(root, 'scripts/reference/front.md'))
  for (const [url, page] of referenceViews({ entries, exports, front })) {
    write(join(folder, url.replace('/reference', '').replace(/\/$/, '/index.html')), page)
  }
  write(join(folder, 'exports.json'), JSON.stringify(exports))
}
