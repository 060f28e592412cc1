// Finds the names of exports in the reference.
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'

/** The exports that the reference in `folder` describes. There are none until it is built. */
export const readExports = (folder) =>
  readFile(join(folder, 'exports.json'), 'utf8').then(JSON.parse, () => [])

/**
 * Gives a function from a name to its address, for a page about the entry point `from`. A plain word
 * such as `bind` means different things in different places, so only core's and the page's own count.
 */
export function nameFinder(exports, from) {
  const isPlainWord = (name) => /^[a-z]+$/.test(name)
  const named = exports.filter((it) => !(it.category.endsWith(' tags') && isPlainWord(it.name)))
  const inOrder = [
    ...named.filter((it) => it.from === from),
    ...named.filter((it) => it.from === 'pikelet'),
    ...named.filter((it) => /[a-z][A-Z]|^mount$/.test(it.name)),
  ]
  const urls = new Map(inOrder.toReversed().map(({ name, url }) => [name, url]))
  return (name) => urls.get(name)
}
