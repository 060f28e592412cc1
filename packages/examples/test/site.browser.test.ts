import { execFileSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { phone } from '../../../test/support/browser.js'
import { describeGallery, eventually } from './gallery.js'

const guides = readdirSync(join(__dirname, '../../../docs'))
  .filter((name) => /(?<!^api)\.md$/.test(name))
  .map((name) => `guides/${name.replace(/md$/, 'html')}`)

describeGallery('the site', (visit, browser) => {
  test('on a phone, the contents lead to every page of docs/', async () => {
    const page = await visit('guides/', { viewport: phone })
    const links = await page.$$eval('.sidebar a', (all) => all.map((it) => it.getAttribute('href')))
    expect(links).toEqual(expect.arrayContaining(guides.map((path) => `/${path}`)))
    await page.getByRole('button', { name: 'Contents' }).click()
    await page.click('.sidebar a[href$="tutorial.html"]')
    await eventually(() => page.locator('h1#tutorial').count(), 1)
  })

  browser.onlyIn('chromium', 'it opens many pages').test('each guide fits a phone', async () => {
    const page = await visit('guides/', { viewport: phone })
    for (const path of guides) {
      await page.goto(`/${path}`)
      const width = await page.evaluate(() => document.documentElement.scrollWidth)
      expect([path, await page.locator('h1').count(), width]).toEqual([path, 1, phone.width])
    }
  })

  test('the search finds guides and examples from the keyboard', async () => {
    const page = await visit('guides/')
    await page.keyboard.press('/')
    const query = page.locator('.finder input')
    await query.fill('<b>zzzz/')
    await eventually(() => page.getByRole('status').innerText(), 'Nothing was found.')
    await query.fill('mouse trail')
    await page.waitForSelector('.finder a[href$="/trail/"]')
    await query.fill('Marble diagrams')
    await page.keyboard.press('Enter')
    await eventually(() => page.locator('#marble-diagrams:target').count(), 1)
  })

  test('a slash that is typed in a field stays there', async () => {
    const page = await visit('email/')
    await page.locator('#app input').first().pressSequentially('a/b')
    expect(await page.locator('#app input').first().inputValue()).toBe('a/b')
  })
})

const run = (script: string) =>
  JSON.parse(
    String(
      execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: __dirname }),
    ),
  )

test('the crawl reports links to a missing page or heading', () => {
  const problems = run(`
    import { createServer } from 'node:http'
    import { crawl } from '../server/crawl.mjs'
    import { send } from '../server/http.mjs'
    import { listen } from '../server/listen.mjs'
    const pages = {
      '/': '<a href="b#here"></a><a href="b#gone"></a><code>href="quoted"</code>',
      '/b': '<h1 id="here"></h1><img src="/lost.svg">',
    }
    const server = createServer(({ url }, response) =>
      send(response, 'page.html', pages[url], url in pages ? 200 : 404))
    const { origin } = new URL(await listen(server, { usual: 0 }))
    console.log(JSON.stringify((await crawl(origin, ['/'])).problems))
    server.close().closeAllConnections()`)
  expect(problems).toEqual([
    '/ links to /b#gone, which does not exist.',
    '/b links to /lost.svg, which does not exist.',
  ])
})

test('a diagram is drawn with a group as one moment, and other indented text is code', () => {
  const [diagram, code] = run(`
    import { markdownView } from '../server/markdown.mjs'
    const texts = ['    a  (xy)z-\\n    b  -w-\\n', '    let a  = <b>\\n']
    console.log(JSON.stringify(texts.map((text) => markdownView(text).text)))`)
  const [x, y, z, w] = diagram.match(/(?<=cx=")[\d.]+/g).map(Number)
  expect([x < y, y < z, z === w]).toEqual([true, true, true])
  expect(code).toMatch(/^<pre.*let a {2}= &#60;b&#62;/)
})
