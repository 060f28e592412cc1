import { readdir, readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'

const languages = { '.ts': 'typescript', '.tsx': 'typescript', '.mjs': 'javascript', '.css': 'css' }
const extensions = Object.keys(languages)

const placeOf = (name) => (name.startsWith('main.') ? -1 : extensions.indexOf(extname(name)))

/** The code of the page in `folder`: its main file, the rest of the client, server, then style. */
export async function readSources(folder) {
  const names = (await readdir(folder, { recursive: true }))
    .filter((name) => extensions.includes(extname(name)))
    .sort((a, b) => placeOf(a) - placeOf(b))
  return Promise.all(
    names.map(async (name) => ({
      name,
      language: languages[extname(name)],
      code: (await readFile(join(folder, name), 'utf8')).trimEnd(),
    })),
  )
}
