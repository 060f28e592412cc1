import { join } from 'node:path'
import type { BuildOptions } from 'esbuild'
import { callHost } from './host.js'

const root = join(__dirname, '../..')

const sources = {
  core: 'packages/core/src/index.ts',
  extend: 'packages/core/src/extend.ts',
  dom: 'packages/dom/src/index.ts',
  svg: 'packages/dom/src/svg.ts',
  web: 'packages/web/src/index.ts',
  testing: 'packages/testing/src/index.ts',
}

declare global {
  /** The packages, inside a page that `open` made. */
  const pikelet: {
    core: typeof import('@pikelet/core')
    extend: typeof import('@pikelet/core/extend')
    dom: typeof import('@pikelet/dom')
    svg: typeof import('@pikelet/dom/svg')
    web: typeof import('@pikelet/web')
    testing: typeof import('@pikelet/testing')
  }
}

/** Each bundle is built once in a run. */
const compile = (options: BuildOptions): Promise<string> =>
  callHost('bundle', {
    absWorkingDir: root,
    tsconfig: 'tsconfig.base.json',
    bundle: true,
    target: 'es2022',
    logLevel: 'silent',
    ...options,
  })

/** A script that defines the global `pikelet`, from the packages' source. */
export function bundlePackages(): Promise<string> {
  const contents = Object.entries(sources)
    .map(([name, path]) => `export * as ${name} from './${path}'`)
    .join('\n')
  return compile({ stdin: { contents, resolveDir: root }, globalName: 'pikelet' })
}

/** A script that runs the file `entry`, and puts its exports in the global `fixture`. */
export const bundle = (entry: string, options: BuildOptions = {}): Promise<string> =>
  compile({ entryPoints: [entry], globalName: 'fixture', ...options })
