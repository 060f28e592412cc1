// Jest's global setup. Test files share nothing, so the browsers and the bundles are kept here, in
// Jest's main process, and the tests reach them over a socket. Each worker gets its own browsers,
// which start when it first needs them and serve all of its files.
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { startBrowser } from './browser.mjs'
import { browserNames, findBrowser } from './find.mjs'

/** The browsers that `BROWSERS` names, or else all, each with the reason if it is missing. */
function chosenBrowsers() {
  const names = process.env.BROWSERS ? process.env.BROWSERS.split(',') : browserNames
  return names.map((name) => {
    if (browserNames.includes(name)) return { name, ...findBrowser(name) }
    throw new Error(`BROWSERS names "${name}", which is not one of ${browserNames.join(', ')}`)
  })
}

function cached(cache, key, make) {
  if (!cache.has(key)) cache.set(key, make())
  return cache.get(key)
}

export default async function setup() {
  const chosen = chosenBrowsers()
  const running = new Map()
  const bundles = new Map()

  async function quit(key) {
    const browser = running.get(key)
    running.delete(key)
    await browser?.then((it) => it.close()).catch(() => {})
  }

  const services = {
    async command(name, worker, ...command) {
      const browser = await cached(running, `${name} ${worker}`, () => startBrowser(name))
      return browser.command(...command)
    },
    quit: (name, worker) => quit(`${name} ${worker}`),
    bundle: (options) =>
      cached(bundles, JSON.stringify(options), async () => {
        const { build } = await import('esbuild')
        const { outputFiles } = await build({ ...options, write: false })
        return outputFiles.map((file) => file.text).join('')
      }),
  }

  const server = createServer(async (request, response) => {
    try {
      const [service, ...args] = await json(request)
      response.end(JSON.stringify({ value: await services[service](...args) }))
    } catch (error) {
      response.end(JSON.stringify({ error: error.message || error.name }))
    }
  })
  const folder = mkdtempSync(join(tmpdir(), 'pikelet-browsers-'))
  const socket = join(process.platform === 'win32' ? '\\\\?\\pipe' : '', folder, 'socket')
  await once(server.listen(socket), 'listening')
  process.env.PIKELET_BROWSER_HOST = JSON.stringify({ socket, browsers: chosen })

  // The drivers stop their browsers on `exit`, which a signal would skip.
  const exit = () => process.exit(1)
  const removeFolder = () => rmSync(folder, { recursive: true, force: true })
  process.on('SIGINT', exit).on('SIGTERM', exit).on('exit', removeFolder)

  globalThis.stopBrowserHost = async () => {
    await Promise.all([...running.keys()].map(quit))
    server.close().closeAllConnections()
    process.off('SIGINT', exit).off('SIGTERM', exit).off('exit', removeFolder)
    removeFolder()
    for (const { name, missing } of chosen) {
      if (missing) console.warn(`Browser tests were SKIPPED in ${name}. ${missing}`)
    }
  }
}
