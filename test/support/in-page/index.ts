/** The harness's own script. It runs first in every page, and its exports are the global `harness`. */
import { decode, encode } from '../page/wire.js'

export * from './actions.js'
export * from './errors.js'
export * from './find.js'

document.currentScript?.remove()

// The browser's menu would take all input until it was closed.
addEventListener('contextmenu', (event) => event.preventDefault())

const kept: unknown[] = []

/** Calls a test's function. The result is sent back, or else kept and known by its number. */
export async function call(f: (...args: unknown[]) => unknown, args: string, keep: boolean) {
  try {
    const value = await f(...decode(args, (id) => kept[id]))
    return encode({ value: keep ? kept.push(value) - 1 : value })
  } catch (thrown) {
    const { name = 'Error', message = String(thrown), stack } = Object(thrown)
    return encode({ error: Object.assign(new Error(message), { name, stack }) })
  }
}
