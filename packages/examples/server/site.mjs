import { join } from 'node:path'
import { findPages } from './pages.mjs'

const root = join(import.meta.dirname, '../../..')

/** What the site is made from. */
export const siteSources = async (reference = join(root, 'build/reference')) => ({
  root,
  reference,
  pages: await findPages(join(root, 'packages/examples/pages')),
  assets: join(root, 'packages/examples/public'),
})
