// One running browser and its tabs. A driver gives `newTab` and `close`, and each tab the commands.
import { findBrowser } from './find.mjs'

/** Pages show the same dates and numbers on every machine. */
const env = { ...process.env, TZ: 'UTC', LANG: 'C.UTF-8', LANGUAGE: 'en_US', LC_ALL: '' }

export async function startBrowser(name) {
  const { launch } = await import(name === 'webkit' ? './webkit.mjs' : './puppeteer.mjs')
  const driver = await launch(name, findBrowser(name).path, env)
  const tabs = new Map()
  let active

  return {
    /** Runs a command in the tab with that number, which is first opened and put in front. */
    async command(number, method, args) {
      if (!tabs.has(number)) tabs.set(number, await driver.newTab())
      const tab = tabs.get(number)
      if (tab !== active) await tab.activate()
      active = tab
      if (method === 'close') tabs.delete(number)
      return tab[method](...args)
    },
    close: driver.close,
  }
}
