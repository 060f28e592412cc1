import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { sendFile } from '../files.mjs'
import { notFound, send } from '../http.mjs'
import { nameFinder, readExports } from '../names.mjs'
import { guideView } from '../views/guide.mjs'
import { readGuides } from './read.mjs'

/** Answers everything below /guides/. Each visit reads afresh, so a reload shows an edit. */
export const guidesHandler =
  ({ root, reference }) =>
  async ({ method, path, response }) => {
    if (method !== 'GET') throw notFound()
    if (path === 'licence.txt') return send(response, path, await readFile(join(root, 'LICENSE')))
    if (/\.(svg|png)$/.test(path)) return sendFile(response, join(root, 'docs'), path)

    const guides = await readGuides(root)
    const guide = guides.find(({ url }) => url === `/guides/${path}`)
    if (!guide) throw notFound()
    const urlOfName = nameFinder(await readExports(reference), `pikelet/${guide.name}`)
    send(response, 'guide.html', guideView({ guide, guides, urlOfName }))
  }
