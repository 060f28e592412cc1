/** A test's connection to the browsers and bundles that `host/setup.mjs` keeps. */
import { once } from 'node:events'
import { request } from 'node:http'
import { json } from 'node:stream/consumers'

export type BrowserName = 'chromium' | 'firefox' | 'webkit'

interface Host {
  socket: string
  browsers: { name: BrowserName; missing?: string }[]
}

const host: Host = JSON.parse(process.env.PIKELET_BROWSER_HOST!)
const worker = process.env.JEST_WORKER_ID

export const { browsers } = host

export async function callHost<A>(service: string, ...args: unknown[]): Promise<A> {
  const call = request({ socketPath: host.socket, method: 'POST', agent: false })
  const [response] = await once(call.end(JSON.stringify([service, ...args])), 'response')
  const { value, error } = (await json(response)) as { value: A; error?: string }
  if (error !== undefined) throw new Error(error)
  return value
}

/** Sends a command to the driver of one tab. */
export type Tab = <A = void>(method: string, ...args: unknown[]) => Promise<A>

export const tabOf =
  (browser: BrowserName, number: number): Tab =>
  (method, ...args) =>
    callHost('command', browser, worker, number, method, args)

/** Stops this worker's browser. The next command starts a new one. */
export const quitBrowser = (browser: BrowserName): Promise<void> =>
  callHost('quit', browser, worker)
