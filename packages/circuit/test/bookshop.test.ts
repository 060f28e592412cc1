import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import type { IAngularStatic, IScope } from 'angular'
import type * as Core from '@pikelet/core'
import type * as Circuit from '@pikelet/circuit'
import { describeInBrowser, eventually } from '../../../test/support/browser.js'
import { bookshop, type ShopFace } from './bookshop.js'

declare const angular: IAngularStatic
declare const fixture: typeof Core & typeof Circuit & { bookshop: typeof bookshop }

const catalogue = [
  { title: 'Tides', stars: 2 },
  { title: 'Tide Pools', stars: 5 },
  { title: 'Griddles', stars: 4 },
]

/** Searches for `slow`, which is never answered, and how many of them were hung up on. */
const slow = { asked: 0, aborted: 0 }

const server = createServer((request, response) => {
  const { pathname, searchParams: query } = new URL(request.url!, origin)
  const words = query.get('words')!
  const answer = (body: unknown) => response.end(JSON.stringify(body))
  response.setHeader('access-control-allow-origin', '*')
  if (pathname === '/reader') answer({ country: 'NZ' })
  else if (pathname === '/offers') {
    answer(query.getAll('title').map((title) => `${title} in ${query.get('country')}`))
  } else if (words === 'slow') {
    slow.asked++
    response.on('close', () => slow.aborted++)
  } else if (words === 'broken') response.writeHead(500).end()
  else answer(catalogue.filter((book) => book.title.includes(words)))
})

let origin: string
beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
})
beforeEach(() => void Object.assign(slow, { asked: 0, aborted: 0 }))
afterAll(() => server.close().closeAllConnections())

async function until(condition: () => unknown) {
  for (let tries = 5000; !condition(); tries--) {
    if (tries === 0) throw new Error(`Never came true: ${condition}`)
    await setTimeout(4)
  }
}

test('the book search runs on a plain object', async () => {
  const face = {} as ShopFace
  const [, stop] = bookshop(face, origin)
  expect(face).toMatchObject({ isBusy: false, minStars: 0, books: { shown: [] } })
  face.books.find('slow')
  await until(() => slow.asked)
  face.books.find('Tide')
  expect(face.isBusy).toBe(true)
  await until(() => face.offers?.length === 2 && slow.aborted)
  expect(face).toMatchObject({ isBusy: false, offers: ['Tides in NZ', 'Tide Pools in NZ'] })
  face.minStars = 3
  expect(face.books.shown).toEqual([{ title: 'Tide Pools', stars: 5 }])
  await until(() => face.offers?.join() === 'Tide Pools in NZ')
  face.books.find('broken')
  await until(() => !face.isBusy)
  expect(face.books.shown).toEqual([])
  stop()
}, 60_000)

describeInBrowser('on an AngularJS scope', (browser) => {
  async function open(html = '') {
    const page = await browser.open({ html, entry: join(__dirname, 'fixture.ts') })
    await page.addScriptTag({ content: readFileSync(require.resolve('angular/angular'), 'utf8') })
    return page
  }

  test('the book search drives a view, and destroying the scope stops it', async () => {
    const page = await open(`
      <main ng-if="!isGone" ng-controller="Shop">
        <form ng-submit="books.find(words)"><input name="words" ng-model="words"></form>
        <input name="stars" type="number" ng-model="minStars">
        <p ng-if="isBusy">Looking</p>
        <h2 ng-repeat="book in books.shown">{{book.title}}</h2>
        <aside>{{offers.join()}}</aside>
      </main>
      <button ng-click="isGone = true">Leave</button>`)
    await page.evaluate((origin) => {
      const controller = function (scope: IScope) {
        fixture.bookshop(scope, origin)
      }
      angular.module('shop', []).controller('Shop', ['$scope', controller])
      angular.bootstrap(document.body, ['shop'])
    }, origin)
    const find = (words: string) =>
      page.fill('[name=words]', words).then(() => page.press('[name=words]', 'Enter'))

    expect(await page.inputValue('[name=stars]')).toBe('0')
    await find('Tide')
    await eventually(() => page.textContent('aside'), 'Tides in NZ,Tide Pools in NZ')
    await page.fill('[name=stars]', '3')
    expect(await page.locator('h2').allTextContents()).toEqual(['Tide Pools'])
    await eventually(() => page.textContent('aside'), 'Tide Pools in NZ')
    await find('slow')
    await page.waitForSelector('text=Looking')
    await until(() => slow.asked)
    expect(slow.aborted).toBe(0)
    await page.click('text=Leave')
    await until(() => slow.aborted)
  })

  test('watch sees a value changed back between digests, and spares the parent scope', async () => {
    const page = await open()
    const result = await page.evaluate(() => {
      const { atomB, circuit, setB, valueNow, watch } = fixture
      const parent = Object.assign(angular.injector(['ng']).get('$rootScope'), { form: { n: 9 } })
      const child = parent.$new() as typeof parent
      const base = atomB(1)
      const [{ form }] = circuit(child, { 'form.n': watch(() => base) })
      parent.$digest()
      setB(2, base)
      child.form.n = 1
      parent.$digest()
      let refusal
      try {
        circuit(child, { '$parent.n': watch() })
      } catch (error) {
        refusal = String(error)
      }
      return [valueNow(form.n), parent.form.n, refusal]
    })
    expect(result).toEqual([1, 9, expect.stringMatching(/"\$parent.n" starts with \$/)])
  })
})
