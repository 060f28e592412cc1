import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { transform } from 'esbuild'
import { entryNamed, packageOf, packages, readJson, root } from '../lib/workspace.mjs'
import { withConstEnums } from './constEnums.mjs'
import { privateName, publicName, shortNames } from './privateNames.mjs'

const tsconfigRaw = readJson(resolve(root, 'tsconfig.base.json'))
const namesByPackage = new Map(packages.map((it) => [it, shortNames(it)]))

/** Resolves imports within a distribution to source files, and leaves the rest external. */
export const sourceFiles = (distribution) => ({
  name: 'source-files',
  resolveId(specifier, importer) {
    if (!importer) return specifier
    if (specifier.startsWith('.')) {
      const stem = resolve(dirname(importer), specifier).replace(/\.js$/, '')
      return [`${stem}.ts`, `${stem}.tsx`].find(existsSync)
    }
    const source = entryNamed(specifier)?.source
    return distribution.entries.some((entry) => entry.source === source) && source
  },
})

/** Strips types and shortens private names. Types are checked elsewhere. */
export const typescript = () => ({
  name: 'typescript',
  transform(code, id) {
    if (!/\.tsx?$/.test(id)) return null
    return transform(withConstEnums(code, id), {
      loader: id.endsWith('x') ? 'tsx' : 'ts',
      target: 'es2022',
      charset: 'utf8',
      tsconfigRaw,
      sourcefile: id,
      sourcemap: true,
      mangleProps: privateName,
      reserveProps: publicName,
      mangleQuoted: true,
      mangleCache: namesByPackage.get(packageOf(id)),
    })
  },
})
