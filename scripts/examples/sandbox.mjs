// Gives each example an engine and a page of its own, and no network.
import { createRequire } from 'node:module'
import { join, posix } from 'node:path'
import { compileFunction } from 'node:vm'
import { GlobalRegistrator } from '@happy-dom/global-registrator'
import { buildSync } from 'esbuild'
import { entryFiles } from '../build/layout.mjs'
import { entryNamed, packages, root } from '../lib/workspace.mjs'

// From here, an example finds the gallery's libraries as well as the root's.
const requireInstalled = createRequire(join(root, 'packages/examples/package.json'))
const factories = new Map()

const fileOf = ({ packageName, name, source }) =>
  process.argv.includes('--built')
    ? join(root, 'packages', packageName, 'dist', entryFiles(name).esm)
    : source

function factoryOf(packageName) {
  if (!factories.has(packageName)) {
    const contents = packages
      .find(({ name }) => name === packageName)
      .entries.map((entry) => `export * as ${entry.name} from ${JSON.stringify(fileOf(entry))}`)
      .join('\n')
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: root },
      bundle: true,
      external: ['@pikelet/*', 'fp-ts', 'react'],
      format: 'cjs',
      target: 'es2022',
      write: false,
    })
    factories.set(packageName, compileFunction(outputFiles[0].text, ['module', 'require']))
  }
  return factories.get(packageName)
}

/** A `require` that loads our packages anew. */
export function freshRequire() {
  const modules = new Map()
  return function require(specifier) {
    const entry = entryNamed(specifier) ?? entryNamed(posix.dirname(specifier))
    if (!entry) return requireInstalled(specifier)
    const { packageName, name } = entry
    if (!modules.has(packageName)) {
      modules.set(packageName, {})
      factoryOf(packageName)(modules.get(packageName), require)
    }
    return modules.get(packageName).exports[name]
  }
}

const { fetch, AbortController, AbortSignal, Headers, Request, Response } = globalThis

function refuseNetwork() {
  throw new Error('An example that is run has no network. Use a data: URL, or state no result.')
}

/** Runs `f` with the globals of an empty page. Its timers are cancelled afterwards. */
export async function inPage(f) {
  GlobalRegistrator.register({
    url: 'https://example.invalid/',
    settings: {
      errorCapture: 'disabled',
      fetch: {
        interceptor: { beforeAsyncRequest: refuseNetwork, beforeSyncRequest: refuseNetwork },
      },
    },
  })
  Object.assign(globalThis, {
    AbortController,
    AbortSignal,
    Headers,
    Request,
    Response,
    WebSocket: refuseNetwork,
    fetch: async (input, init) =>
      String(input.url ?? input).startsWith('data:') ? fetch(input, init) : refuseNetwork(),
  })
  try {
    return await f()
  } finally {
    await GlobalRegistrator.unregister()
  }
}
