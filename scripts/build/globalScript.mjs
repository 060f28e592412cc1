import { build } from 'esbuild'
import { entryFiles } from './layout.mjs'

/** These are of no use without a module system, or are too large for a script that all users load. */
const leftOut = ['react', 'fp-ts', 'testing', 'inspect']

/** Writes `pikelet.min.js`, whose global mirrors the subpaths: `Pikelet.mapE`, `Pikelet.dom.svg.G`. */
export const globalScript = ({ dist, entries }) => ({
  name: 'global-script',
  async writeBundle() {
    const contents = entries
      .filter((entry) => !leftOut.includes(entry.packageName))
      .flatMap(({ file, subpath }, index) => [
        `import * as entry${index} from './${entryFiles(file).esm}'`,
        `${`globalThis/Pikelet/${subpath}`.split('/').filter(Boolean).join('.')} = { ...entry${index} }`,
      ])
      .join('\n')
    await build({
      stdin: { contents, resolveDir: dist },
      outfile: `${dist}/pikelet.min.js`,
      banner: {
        js: '/*! Pikelet, MIT licence. Includes parts of fp-ts, MIT licence. */\n"use strict";',
      },
      bundle: true,
      minify: true,
      sourcemap: true,
      target: 'es2022',
    })
  },
})
