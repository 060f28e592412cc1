import { census } from '../../../test/support/census.js'
import { apiOf, click, demo, fill, pathOf, shows, submit, tour, visitAsDemo } from './conduit.js'
import { describeGallery, eventually } from './gallery.js'

describeGallery('Conduit, with its server flaky', (visit) => {
  async function openFlaky(path: string, open = (path: string) => visit(`conduit/${path}`)) {
    const page = await open(path)
    // With this seed, no request of these walks fails often enough in a row to use up its retries.
    await apiOf(page)('PUT trouble', { trouble: { on: true, seed: 35, maxDelay: 40 } })
    await page.reload()
    return page
  }

  const refusals = (page) => page.requests.filter(({ status }) => status === 503).length

  test('a visitor reads by page, tag and author, and Back and reload keep their place', async () => {
    const page = await openFlaky('')
    await eventually(() => page.isChecked('.gallery-bar input'), true)
    await eventually(() => page.locator('.preview').count(), 10)
    await click(page, '.pages a', '2')
    const oldest = ['Let the batter rest', 'Streams and Behaviors', 'What is a pikelet?']
    await shows(page, '.preview h2', ...oldest)

    await click(page, 'aside .tags a', 'griddle')
    await shows(page, '.preview h2', 'When to flip', 'How hot is hot enough?')
    await shows(page, '.tabs [aria-current]', '#griddle')
    await click(page, '.preview h2 a', 'When to flip')
    await shows(page, 'h1', 'When to flip')
    expect(await page.title()).toBe('When to flip · Conduit')
    await click(page, '.byline a', 'sample-kitchen')
    await shows(page, 'h1', 'sample-kitchen')
    await eventually(() => page.locator('.preview').count(), 6)

    await page.goBack()
    await page.reload()
    await shows(page, 'h1', 'When to flip')
    await page.goBack()
    await page.goBack()
    await shows(page, '.preview h2', ...oldest)
    expect(await pathOf(page)).toBe('/conduit/?page=2')
    expect(refusals(page)).toBeGreaterThan(0)
  })

  test('a new member signs up, writes, edits, comments, changes settings and deletes', async () => {
    const page = await openFlaky('register')
    await submit(page, { username: '', email: 'nonsense', password: 'short' })
    await shows(
      page,
      '.errors li',
      "Username can't be blank.",
      'Email is not an address.',
      'Password needs at least 8 characters.',
    )
    await submit(page, { username: 'demo', email: 'member@example.com', password: 'long enough' })
    await shows(page, '.errors li', 'Username is already taken.')
    await submit(page, { username: 'member' })
    await shows(page, '.masthead .name', 'member')

    await click(page, '.masthead a', 'Write')
    await submit(page, { title: 'Café 1/2', description: 'D', body: '*Warm*', tags: 'a, b c,' })
    await shows(page, '.prose em', 'Warm')
    await shows(page, 'article .tags a', 'a', 'b c')
    await click(page, 'article a', 'Edit')
    await submit(page, { title: 'Second thoughts' })
    await shows(page, 'h1', 'Second thoughts')
    expect(await pathOf(page)).toBe('/conduit/article/second-thoughts')

    await submit(page, { comment: 'A comment' })
    await shows(page, '.comments li > p', 'A comment')
    expect(await page.inputValue('[name=comment]')).toBe('')
    await click(page, 'button', 'Delete comment')
    await page.click('dialog .primary')
    await shows(page, '.comments li > p')

    await click(page, '.masthead a', 'Settings')
    await submit(page, { bio: 'New here' })
    await shows(page, '.profile p', 'New here')
    await click(page, '.preview h2 a', 'Second thoughts')
    await click(page, 'button', 'Delete article')
    await page.click('dialog .primary')
    await eventually(() => page.textContent('.preview h2'), 'A tour of this site')

    await click(page, '.masthead a', 'Settings')
    await click(page, 'button', 'Sign out')
    await click(page, '.masthead a', 'Sign in')
    await submit(page, { email: 'member@example.com', password: 'not that' })
    await shows(page, '.errors li', 'Email or password is wrong.')
    expect(refusals(page)).toBeGreaterThan(0)
  })

  test('a save that is followed at once by navigation arrives, even if first refused', async () => {
    const page = await openFlaky('editor', async (path) => (await visitAsDemo(visit, path)).page)
    await fill(page, { title: 'In a hurry', description: 'D', body: 'B' })
    page.route(/api\/articles$/, (route) => route.fulfill({ status: 503, json: {} }), { times: 1 })
    await page.evaluate(() => {
      document.querySelector('form')!.requestSubmit()
      document.querySelector<HTMLElement>('.brand')!.click()
    })
    await eventually(() => page.textContent('.preview h2'), 'In a hurry')
    await shows(page, '.preview:nth-child(2) h2', 'A tour of this site')
    expect(await pathOf(page)).toBe('/conduit/')
    await click(page, '.masthead a', 'Write')
    expect(await page.inputValue('[name=title]')).toBe('')
    expect(refusals(page)).toBeGreaterThan(0)
  })
})

describeGallery('Conduit', (visit, browser) => {
  const favorite = (page) =>
    page.$eval('.favorite', (it) => [it.getAttribute('aria-pressed'), it.textContent])

  test('a favorite shows at once, rolls back if refused, and the last click counts', async () => {
    const { page, user } = await visitAsDemo(visit, 'article/streams-and-behaviors')
    const held: any[] = []
    page.route(/favorite$/, (route) => held.push(route), { times: 1 })
    await page.click('.favorite')
    expect(await favorite(page)).toEqual(['true', 'Favorite 3'])
    await eventually(() => held.length, 1)
    held[0].fulfill({ status: 503, json: {} })
    await eventually(() => favorite(page), ['false', 'Favorite 2'])
    await shows(page, '.notice p', expect.stringMatching(/favorites were not changed/))

    await page.$eval('.favorite', (it) => [it.click(), it.click(), it.click()])
    const answered = () =>
      page.requests.filter(({ url, status }) => /favorite$/.test(url.href) && status === 200)
    await eventually(() => answered().map(({ method }) => method), ['POST', 'DELETE', 'POST'])
    expect(await favorite(page)).toEqual(['true', 'Favorite 3'])
    const { article } = await apiOf(page)(
      'GET articles/streams-and-behaviors',
      undefined,
      user.token,
    )
    expect([article.favorited, article.favoritesCount]).toEqual([true, 3])
  })

  test('following an author adds them to the feed', async () => {
    const { page } = await visitAsDemo(visit, 'profile/sample-docs')
    await page.click('.follow')
    await eventually(() => page.requests.find(({ method }) => method === 'POST')?.status, 200)
    await page.click('.brand')
    await click(page, '.tabs a', 'Your feed')
    await eventually(() => page.textContent('.preview h2'), 'Which requests to repeat')
  })

  test('a private page fetches nothing until sign-in, and then shows no stale error', async () => {
    const page = await visit('conduit/editor/a-tour-of-this-site')
    await shows(page, 'h1', 'Sign in')
    expect(page.requests.filter(({ url }) => /api\/articles/.test(url.href))).toEqual([])
    await submit(page, demo)
    expect(await page.inputValue('[name=title]')).toBe('A tour of this site')
    await shows(page, '.problem, .errors li')
  })

  test('the keyboard alone signs in, writes, and works the confirmation', async () => {
    const page = await visit('conduit/')
    const { press, type } = page.keyboard
    const focused = () =>
      page.evaluate(() => {
        const it = document.activeElement!
        return it.getAttribute('name') ?? (it.id || it.textContent)
      })
    async function tabTo(name: string, key = 'Tab') {
      for (let presses = 0; presses < 12 && (await focused()) !== name; presses++) await press(key)
      expect(await focused()).toBe(name)
    }

    await tabTo('Sign in')
    await press('Enter')
    await eventually(focused, 'main')
    await tabTo('email')
    await type(demo.email)
    await tabTo('password')
    await type(demo.password)
    await press('Enter')
    await shows(page, '.masthead .name', 'demo')
    await tabTo('Write', 'Shift+Tab')
    await press('Enter')
    for (const name of ['title', 'description', 'body']) {
      await tabTo(name)
      await type('K')
    }
    await tabTo('Publish')
    await press('Enter')
    await shows(page, 'h1', 'K')

    await tabTo('Delete article')
    await press('Enter')
    await eventually(focused, 'Keep it')
    expect(await page.$eval('dialog', (it) => it.matches(':modal'))).toBe(true)
    await press('Escape')
    await shows(page, 'dialog')
    expect(await focused()).toBe('Delete article')
    await press('Enter')
    await tabTo('Delete', 'Shift+Tab')
    await press('Enter')
    await eventually(() => pathOf(page), '/conduit/')
    expect((await apiOf(page)('GET articles/k')).status).toBe(404)
  })

  const { test: inChromium } = browser.onlyIn('chromium', 'no other driver counts listeners')

  inChromium('200 round trips between routes leave no node or listener behind', async () => {
    const { page } = await visitAsDemo(visit, 'profile/demo')
    const roundTrips = (count: number) =>
      page.evaluate(
        async ({ count, tour }) => {
          async function go(href: string, selector: string) {
            const isLoaded = () =>
              document.querySelector(selector) && !document.querySelector('[aria-busy=true]')
            document.querySelector<HTMLElement>(`a[href="${href}"]`)!.click()
            while (!isLoaded()) await new Promise((resolve) => setTimeout(resolve))
          }
          for (let trip = 0; trip < count; trip++) {
            await go(`/conduit/${tour}`, '.comments li')
            await go('/conduit/profile/demo', '.preview')
          }
        },
        { count, tour },
      )

    await page.waitForSelector('.preview')
    // Painting would only make the test slower.
    await page.evaluate(() => (document.body.hidden = true))
    await roundTrips(2)
    const before = await census(page)
    for (let lap = 0; lap < 10; lap++) await roundTrips(20)
    expect(await census(page)).toEqual(before)
  })
})
