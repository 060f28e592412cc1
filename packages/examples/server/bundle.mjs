import { readdir } from 'node:fs/promises'
import { basename, join } from 'node:path'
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

/** The files that a browser needs for the page in `folder`, and for any `more` entries, by name. */
export async function bundle(folder, ...more) {
  const names = await readdir(folder)
  const { outputFiles } = await build({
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
    logLevel: 'silent',
  })
  return new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]))
}
