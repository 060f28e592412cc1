import { apiOf, click, demo, fill, pathOf, shows, submit, tour, visitAsDemo } from './conduit.js'
import { describeGallery, eventually } from './gallery.js'

describeGallery('Conduit, given bad input', (visit) => {
  test('an unknown path, a broken escape or a missing article leaves the rest working', async () => {
    const page = await visit('conduit/no/such/page')
    await shows(page, 'h1', 'No such page')
    await page.goto('/conduit/article/%E0%A4%A')
    await shows(page, 'h1', 'No such page')
    await page.goto('/conduit/article/never-written')
    await shows(page, '.problem', 'Article was not found.')
    await page.goto('/conduit/?page=-1e9&tag=%')
    await shows(page, '.empty', 'No articles here yet.')
    await page.click('.brand')
    await eventually(() => page.locator('.preview').count(), 10)
  })

  test('an answer of the wrong shape fails only its own part, until it is tried again', async () => {
    const page = await visit('conduit/', {
      prepare: (page) =>
        page.route(/tags$/, (route) => route.fulfill({ json: { tags: 7 } }), { times: 1 }),
    })
    await shows(page, 'aside .problem p', 'The server’s answer makes no sense.')
    await eventually(() => page.locator('.preview').count(), 10)
    await click(page, 'aside button', 'Try again')
    await page.waitForSelector('aside .tags a')
  })

  test('an answer that cannot be shown fails only its own part', async () => {
    const page = await visit('conduit/', {
      prepare: (page) =>
        page.route(/tags$/, (route) => route.fulfill({ json: { tags: ['a', 'a'] } })),
    })
    await shows(page, 'aside .problem p', 'Something went wrong.')
    await eventually(() => page.locator('.preview').count(), 10)
  })

  test('an expired token asks for a sign-in, and the article being written is kept', async () => {
    const { page, user } = await visitAsDemo(visit, 'editor')
    const expired = JSON.stringify({ ...user, token: 'expired' })
    await fill(page, { title: 'Not lost', description: 'D', body: 'Much work' })
    await page.evaluate((text) => {
      localStorage.setItem('conduit-user', text)
      dispatchEvent(new StorageEvent('storage'))
    }, expired)
    await page.click('button.primary')
    await shows(page, 'h1', 'Sign in')
    await shows(page, '.notice p', expect.stringMatching(/expired/))
    await submit(page, demo)
    expect(await page.inputValue('[name=body]')).toBe('Much work')

    // On a public page, the reader goes on as a visitor, and comes back after signing in.
    await page.evaluate((text) => localStorage.setItem('conduit-user', text), expired)
    await page.goto(`/conduit/${tour}`)
    await shows(page, '.notice p', expect.stringMatching(/expired/))
    await click(page, '.comments a', 'Sign in')
    await submit(page, demo)
    await eventually(() => pathOf(page), `/conduit/${tour}`)
  })

  test('while the server is down, each part says so, and typed text is kept', async () => {
    const { page } = await visitAsDemo(visit, tour)
    await fill(page, { comment: 'Worth keeping' })
    await page.waitForSelector('.comments li')
    const server = page.site.source
    page.site.source = (request) => request.socket.destroy()
    const down = 'The server cannot be reached.'
    await page.click('button.primary')
    await shows(page, '.errors li', down)

    // A failure that comes after its form has gone is not lost either.
    await page.evaluate(() => {
      document.querySelector('form')!.requestSubmit()
      document.querySelector<HTMLElement>('.brand')!.click()
    })
    await shows(page, '.problem p', down, down)
    await shows(page, '.notice p', `Your comment was not posted, but its text is kept. ${down}`)

    page.site.source = server
    await page.goBack()
    // The page scrolls back once the comments have come, which would move the button under the mouse.
    await page.waitForSelector('.comments li')
    await page.click('button.primary')
    await eventually(() => page.textContent('.comments li > p'), 'Worth keeping')
  })

  test('a title, a body, a tag or a comment is never run as markup', async () => {
    const { page, user } = await visitAsDemo(visit, '')
    const markup = '<img src=x onerror=alert(1)>'
    const body = `${markup}\n\n<script>alert(2)</script>\n\n[a](javascript:alert(3)) ![b](javascript:alert(4)) [c][d]\n\n[d]: data:text/html,x`
    const draft = { title: markup, description: markup, body, tagList: [markup] }
    const { article } = await apiOf(page)('POST articles', { article: draft }, user.token)
    await page.goto(`/conduit/article/${article.slug}`)
    await submit(page, { comment: markup })
    await shows(page, 'h1, .lead, .tags a, .comments li > p', markup, markup, markup, markup)
    await shows(page, '.prose', `${markup}<script>alert(2)</script>a b c`)
    await shows(page, 'main img, main script, .prose a')
  })
})
