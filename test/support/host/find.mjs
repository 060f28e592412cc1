// Which browsers this machine has.
import { accessSync, constants } from 'node:fs'
import { delimiter, join } from 'node:path'

/** For each browser: the variable that can give its path, and the commands to look for on `PATH`. */
const browsers = {
  chromium: {
    variable: 'CHROMIUM_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
  },
  firefox: { variable: 'FIREFOX_PATH', commands: ['firefox-esr', 'firefox'] },
  webkit: { variable: 'WEBKIT_DRIVER_PATH', commands: ['WebKitWebDriver'], needs: 'Xvfb' },
}

export const browserNames = Object.keys(browsers)

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK)
    return true
  } catch {
    return false
  }
}

function onPath(commands) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return commands.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable)
}

/** Gives `{ path }`, or `{ missing }` with a sentence that says what to install. */
export function findBrowser(name) {
  const { variable, commands, needs } = browsers[name]
  const given = process.env[variable]
  if (given && !isExecutable(given)) {
    throw new Error(`${variable} is ${given}, which is not an executable file`)
  }
  const path = given || onPath(commands)
  if (!path) return { missing: `Put ${commands[0]} on PATH, or set ${variable}.` }
  if (needs && !onPath([needs])) return { missing: `Put ${needs} on PATH.` }
  return { path }
}
