import { existsSync } from 'node:fs'
import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'

const fields = { title: 'string', blurb: 'string', group: 'string', order: 'number' }

async function readPage(name, folder) {
  try {
    const about = JSON.parse(await readFile(join(folder, 'page.json'), 'utf8'))
    for (const [field, type] of Object.entries(fields)) {
      if (typeof about[field] !== type) throw new Error(`"${field}" must be a ${type}`)
    }
    // Where the gallery shows it. A standalone application has its own folder's address to itself.
    const url = about.standalone ? `/${name}/source` : `/${name}/`
    return { ...about, name, folder, url }
  } catch (error) {
    throw new Error(`pages/${name}/page.json: ${error.message}`, { cause: error })
  }
}

/** A page for each folder in `root` that has a page.json, in their order. */
export async function findPages(root) {
  const names = (await readdir(root)).filter((name) => existsSync(join(root, name, 'page.json')))
  const pages = await Promise.all(names.map((name) => readPage(name, join(root, name))))
  return pages.sort((a, b) => a.order - b.order)
}
