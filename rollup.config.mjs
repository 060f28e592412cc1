// Builds each package into its own `dist`, and all of them again into the umbrella's.
import { join } from 'node:path'
import { dts } from 'rollup-plugin-dts'
import { declarations } from './scripts/build/declarations.mjs'
import { globalScript } from './scripts/build/globalScript.mjs'
import { inlineFpTs, vendoredName } from './scripts/build/inlineFpTs.mjs'
import { distributions, umbrella } from './scripts/build/layout.mjs'
import { perFunction } from './scripts/build/perFunction.mjs'
import { sourceFiles, typescript } from './scripts/build/typescript.mjs'

const inputOf = ({ entries }, suffix = '') =>
  Object.fromEntries(entries.map((entry) => [entry.file, entry.source + suffix]))

/** `packages/dom/src/page/target.ts` is `page/target.js`, or `dom/page/target.js` in the umbrella. */
function moduleName(distribution, id) {
  const [, owner, path] = /.*\/packages\/([^/]+)\/src\/(.+)\.tsx?$/.exec(id.replaceAll('\\', '/'))
  return distribution === umbrella ? `${owner}/${path}.js` : `${path}.js`
}

const isCoreCode = (id) => /packages[\\/]core[\\/]src[\\/].*(?<!\.d)\.ts$/.test(id)

/** Every warning fails the build, except a cycle of imports among types or outside core. */
function onwarn({ code, ids, message }) {
  if (code !== 'CIRCULAR_DEPENDENCY' || ids.some(isCoreCode)) throw new Error(message)
}

const shared = { sourcemap: true, generatedCode: 'es2015', hoistTransitiveImports: false }

const code = (distribution) => ({
  input: inputOf(distribution),
  plugins: [inlineFpTs(), sourceFiles(distribution), typescript()],
  treeshake: { moduleSideEffects: false },
  onwarn,
  output: [
    {
      ...shared,
      format: 'es',
      dir: join(distribution.dist, 'esm'),
      preserveModules: true,
      entryFileNames: ({ facadeModuleId: id }) => vendoredName(id) ?? moduleName(distribution, id),
      plugins: [perFunction(distribution), distribution === umbrella && globalScript(umbrella)],
    },
    {
      ...shared,
      format: 'cjs',
      dir: join(distribution.dist, 'cjs'),
      entryFileNames: '[name].cjs',
      chunkFileNames: 'shared/[name].cjs',
      minifyInternalExports: false,
    },
  ],
})

const types = (distribution) => ({
  input: inputOf(distribution, '.d.ts'),
  plugins: [declarations(sourceFiles(distribution)), dts()],
  // The plugin warns of every helper type that two entry points share, though users need name none.
  onwarn: (warning) => warning.plugin === 'dts' || onwarn(warning),
  output: {
    dir: join(distribution.dist, 'types'),
    entryFileNames: '[name].d.cts',
    chunkFileNames: 'shared/[hash].d.cts',
    minifyInternalExports: false,
  },
})

export default distributions.flatMap((distribution) => [code(distribution), types(distribution)])
