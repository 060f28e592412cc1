// Runs the programs of docs/recipes.md, as they are written there.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'esbuild'
import { describeInBrowser, eventually } from '../../../test/support/browser.js'

const root = join(__dirname, '../../..')
const sections = readFileSync(join(root, 'docs/recipes.md'), 'utf8').split(/^## /m)

/** The blocks of code under the heading that has `word` in it. */
function codeOf(word: string): string[] {
  const section = sections.find((text) => text.split('\n')[0]!.includes(word))!
  return [...section.matchAll(/^```\w+\n([^]*?)^```/gm)].map(([, code]) => code!)
}

async function scriptOf(word: string, more = '') {
  const { outputFiles } = await build({
    stdin: { contents: codeOf(word)[0] + more, loader: 'ts', resolveDir: join(__dirname, '..') },
    tsconfig: join(__dirname, '../tsconfig.json'),
    bundle: true,
    write: false,
  })
  return outputFiles[0]!.text
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** Runs Vite's development server on a new project, in which `pikelet` is the source. */
async function startVite(files: Record<string, string>) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'vite-recipe-')))
  const write = (name: string, text: string) => writeFileSync(join(folder, name), text)
  const alias = Object.entries({
    'pikelet/dom': 'dom/src/index.ts',
    pikelet: 'core/src/index.ts',
    '@pikelet/core/extend': 'core/src/extend.ts',
    '@pikelet/core': 'core/src/index.ts',
  }).map(([find, path]) => ({ find, replacement: join(root, 'packages', path) }))
  const port = await freePort()
  // The harness's proxy carries no WebSocket, so the client is told where the server really is.
  const server = {
    host: '127.0.0.1',
    port,
    hmr: { clientPort: port },
    fs: { allow: [folder, root] },
  }
  write('vite.config.mjs', `export default ${JSON.stringify({ resolve: { alias }, server })}`)
  for (const [name, text] of Object.entries(files)) write(name, text)

  const vite = spawn(process.execPath, [join(root, 'node_modules/vite/bin/vite.js')], {
    cwd: folder,
    env: { ...process.env, NO_COLOR: '1' },
  })
  const closed = once(vite, 'close')
  let said = ''
  for (const output of [vite.stdout, vite.stderr]) output.on('data', (text) => (said += text))
  async function address() {
    await eventually(() => said, expect.stringMatching(/http:\S+\s/))
    return /http:\S+/.exec(said)![0]
  }
  async function stop() {
    vite.kill()
    await closed
    rmSync(folder, { recursive: true })
  }
  return { address, write, stop }
}

describeInBrowser('the recipes', (browser) => {
  const html = '<div id="app"></div>'

  test('TanStack Query caches answers, and refreshes only what is shown', async () => {
    const asked: string[] = []
    const page = await browser.open({
      html,
      script: await scriptOf('TanStack'),
      serve: (request, response) => response.end(`Answer ${asked.push(request.url!)}`),
    })
    const shows = (text: string) => eventually(() => page.textContent('p'), text)
    await shows('Answer 1')
    await page.selectOption('select', 'cream')
    await shows('Answer 2')
    await page.selectOption('select', 'jam')
    expect(await page.textContent('p')).toBe('Answer 1')
    await page.click('button')
    await shows('Answer 3')
    expect(asked).toEqual(['jam', 'cream', 'jam'].map((item) => `/price?item=${item}`))
  })

  test('a stored atom outlasts a reload, follows other tabs and survives bad text', async () => {
    const page = await browser.open({ html, script: await scriptOf('localStorage') })
    for (const bad of ['{', '7']) {
      await page.evaluate((text) => localStorage.setItem('note', text), bad)
      await page.reload()
      expect(await page.inputValue('input')).toBe('')
      expect(await page.evaluate('localStorage.note')).toBe(bad)
    }
    await page.fill('input', 'Buy eggs')
    await page.reload()
    expect(await page.inputValue('input')).toBe('Buy eggs')

    const other = await browser.duplicate(page)
    await other.fill('input', 'Buy milk')
    await eventually(() => page.inputValue('input'), 'Buy milk')
  })

  test('a custom element follows its attribute, fires events and stops when removed', async () => {
    const page = await browser.open({
      html: '<tally-button label="Eaten"></tally-button>',
      script: await scriptOf(
        'custom element',
        ';import * as P from "pikelet"; window.scope = P.scope',
      ),
    })
    const told = await page.evaluateHandle(() => {
      const told: number[] = []
      document.addEventListener('tally', (event: any) => told.push(event.detail))
      return told
    })
    await page.click('button')
    expect([await page.textContent('button'), await told.jsonValue()]).toEqual(['Eaten: 1', [1]])

    const texts = await page.$eval('tally-button', (element) => {
      element.remove()
      const removed = element.shadowRoot.textContent
      const [, close] = (window as any).scope(() => document.body.append(element))
      close()
      element.setAttribute('label', 'Left')
      element.count += 4
      return [removed, element.shadowRoot.textContent]
    })
    expect(texts).toEqual(['', 'Left: 5'])
  })

  const { test: inChromium } = browser.onlyIn(
    'chromium',
    'hot reload does not depend on the browser',
  )

  inChromium('Vite swaps the view in place, once, and keeps the count', async () => {
    const [index, main] = codeOf('Vite') as [string, string]
    const vite = await startVite({ 'index.html': index, 'main.ts': main })
    try {
      const page = await browser.visit(await vite.address())
      await page.click('button')
      for (const label of ['Taps', 'Presses']) {
        // An edit is lost if Vite's client has not connected yet, so it is made until it shows.
        await eventually(async () => {
          vite.write('main.ts', main.replace('Clicks', label))
          await new Promise((resolve) => setTimeout(resolve, 200))
          return page.locator('button').allTextContents()
        }, [`${label}: 1`])
      }
    } finally {
      await vite.stop()
    }
  })
})
