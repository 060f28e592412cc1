import type { Page } from '../../../test/support/browser.js'
import { eventually, type Visit } from './gallery.js'

/** Gives a function that calls the API of the gallery at `address`. */
export const apiAt = (address: string) => async (line: string, body?: object, token?: string) => {
  const [method, path] = line.split(' ')
  const response = await fetch(new URL(`/conduit/api/${path}`, address), {
    method,
    body: body && JSON.stringify(body),
    headers: {
      'content-type': 'application/json',
      ...(token && { authorization: `Token ${token}` }),
    },
  })
  return { status: response.status, ...(await response.json()) }
}

/** Calls the server behind `page` directly, unseen by the page's routes. */
export const apiOf = (page: Page) => apiAt(String(page.site.source))

export const demo = { email: 'demo@example.com', password: 'password' }
export const tour = 'article/a-tour-of-this-site'

/** Opens a path of Conduit, signed in as `demo`, with the server reliable. */
export async function visitAsDemo(visit: Visit, path: string) {
  const page = await visit('conduit/login')
  await apiOf(page)('PUT trouble', { trouble: { on: false } })
  const { user } = await apiOf(page)('POST users/login', { user: demo })
  await page.evaluate((user) => localStorage.setItem('conduit-user', JSON.stringify(user)), user)
  await page.goto(`/conduit/${path}`)
  return { page, user }
}

/** Waits until the elements that match have these texts. */
export const shows = (page: Page, selector: string, ...texts: unknown[]) =>
  eventually(() => page.locator(selector).allTextContents(), texts)

export const click = (page: Page, selector: string, text: string) =>
  page.locator(selector, { hasText: text }).first().click()

export async function fill(page: Page, fields: Record<string, string>) {
  for (const [name, text] of Object.entries(fields)) await page.fill(`[name=${name}]`, text)
}

export async function submit(page: Page, fields: Record<string, string>) {
  await fill(page, fields)
  await page.click('button.primary')
}

export const pathOf = (page: Page) => page.evaluate(() => location.pathname + location.search)
