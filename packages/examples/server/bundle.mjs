import { statSync } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { basename, join, resolve } from 'node:path'
import { build } from 'esbuild'

/** Turns a style sheet's `data:` images, which `default-src 'self'` refuses, into files. */
const imagesAsFiles = {
  name: 'images-as-files',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^data:image\/svg\+xml/ }, ({ path }) => ({
      namespace: 'image',
      path: `${encodeURIComponent(path)}/image.svg`,
      pluginData: path,
    }))
    onLoad({ filter: /./, namespace: 'image' }, async ({ pluginData: url }) => ({
      contents: await (await fetch(url)).text(),
      loader: 'file',
    }))
  },
}

/** It is bundled together with a page, because it must share that page's engine. */
export const inspector = { in: join(import.meta.dirname, '../inspector/main.ts'), out: 'inspector' }

/** A file's times come from a coarser clock than `Date.now`, so this errs toward a change. */
function hasChangedSince(time, path) {
  const status = statSync(path, { throwIfNoEntry: false })
  return !status || status.ctimeMs > time - 50
}

/**
 * Bundles the page in `folder`, with any `more` entries. Gives the `files` that a browser needs, by
 * name, and `isStale`, which tells whether a source has been edited since.
 */
export async function bundle(folder, ...more) {
  const started = Date.now()
  const names = await readdir(folder)
  const { outputFiles, metafile } = await build({
    absWorkingDir: folder,
    entryPoints: [...names.filter((name) => /^(main\.tsx?|style\.css)$/.test(name)), ...more],
    tsconfig: join(import.meta.dirname, '../tsconfig.json'),
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    sourcemap: true,
    plugins: [imagesAsFiles],
    outdir: '.',
    write: false,
    metafile: true,
    logLevel: 'silent',
  })
  const sources = Object.keys(metafile.inputs)
    .filter((input) => !input.startsWith('image:'))
    .map((input) => resolve(folder, input))
  return {
    files: new Map(outputFiles.map(({ path, contents }) => [basename(path), contents])),
    isStale: () => [folder, ...sources].some((path) => hasChangedSince(started, path)),
  }
}
