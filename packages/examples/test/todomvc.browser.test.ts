import type { Page } from '../../../test/support/browser.js'
import { describeGallery, eventually } from './gallery.js'

const key = 'todos-pikelet'
const todo = (title: string, completed = false) => ({ id: title, title, completed })
const three = JSON.stringify([todo('Mix'), todo('Fry', true), todo('Eat')])

const row = (page: Page, title: string) => page.locator('.todo-list li', { hasText: title })
const titles = (page: Page, which = '') =>
  page.locator(`.todo-list li${which} label`).allTextContents()
const stored = (page: Page) => page.evaluate((key) => localStorage.getItem(key), key)
const focused = (page: Page) => page.evaluate(() => document.activeElement?.className)
const warning = (page: Page) => page.getByRole('alert').innerText()

async function add(page: Page, title: string) {
  await page.fill('.new-todo', title)
  await page.keyboard.press('Enter')
}

async function edit(page: Page, title: string, text: string) {
  await row(page, title).locator('label').dblclick()
  await page.fill('.editing .edit', text)
}

describeGallery('TodoMVC', (visit, browser) => {
  const open = (text: string, hash = '') =>
    visit(`todomvc/${hash}`, {
      prepare: (page) =>
        page.addInitScript(([key, text]) => void (localStorage[key] ??= text), [
          key,
          text,
        ] as const),
    })

  test('new todo: focused, appended, trimmed, never empty; main and footer need one', async () => {
    const page = await visit('todomvc/')
    const shown = async () => [await page.isVisible('.main'), await page.isVisible('.footer')]
    await eventually(() => focused(page), 'new-todo')
    await add(page, '   ')
    expect(await shown()).toEqual([false, false])

    await add(page, '  Mix  ')
    expect(await page.innerHTML('.todo-count strong')).toBe('1')
    expect(await page.innerText('.todo-count')).toBe('1 item left')
    await add(page, '<b>Fry</b>')
    expect(await titles(page)).toEqual(['Mix', '<b>Fry</b>'])
    expect(await page.inputValue('.new-todo')).toBe('')
    expect(await page.innerText('.todo-count')).toBe('2 items left')
    expect(await shown()).toEqual([true, true])
  })

  test('mark all as complete: sets every todo, and follows them', async () => {
    const page = await open(three)
    await page.click('[for=toggle-all]')
    expect(await titles(page, '.completed')).toEqual(['Mix', 'Fry', 'Eat'])
    expect(await page.innerText('.todo-count')).toBe('0 items left')
    await row(page, 'Fry').getByRole('checkbox').uncheck()
    expect(await page.isChecked('.toggle-all')).toBe(false)
    await row(page, 'Fry').getByRole('checkbox').check()
    expect(await page.isChecked('.toggle-all')).toBe(true)
    await page.click('[for=toggle-all]')
    expect(await titles(page, '.completed')).toEqual([])
    expect(await page.locator('.toggle:checked').count()).toBe(0)

    await page.click('[for=toggle-all]')
    await page.click('.clear-completed')
    expect(await page.isChecked('.toggle-all')).toBe(false)
    expect(await page.isVisible('.footer')).toBe(false)
  })

  test('item and clear completed: toggling, removing on hover, clearing', async () => {
    const page = await open(three)
    await row(page, 'Mix').getByRole('checkbox').check()
    await row(page, 'Fry').getByRole('checkbox').uncheck()
    expect(await titles(page, '.completed')).toEqual(['Mix'])

    const destroy = row(page, 'Eat').locator('.destroy')
    expect(await destroy.isVisible()).toBe(false)
    await row(page, 'Eat').hover()
    await destroy.click()
    expect(await titles(page)).toEqual(['Mix', 'Fry'])

    await page.click('.clear-completed')
    expect(await titles(page)).toEqual(['Fry'])
    expect(await page.isVisible('.clear-completed')).toBe(false)
  })

  test('editing: a focused field with the title replaces the controls; Escape discards', async () => {
    const page = await open(three)
    await edit(page, 'Fry', 'Burn')
    await page.keyboard.press('Escape')
    expect(await titles(page)).toEqual(['Mix', 'Fry', 'Eat'])
    expect(await titles(page, '.editing')).toEqual([])

    await row(page, 'Fry').locator('label').dblclick()
    expect(await focused(page)).toBe('edit')
    expect(await page.inputValue('.editing .edit')).toBe('Fry')
    expect(await page.isVisible('.editing .toggle')).toBe(false)
    expect(await page.isVisible('.editing label')).toBe(false)
  })

  test.each([
    ['Enter', (page: Page) => page.keyboard.press('Enter')],
    ['blur', (page: Page) => page.focus('.new-todo')],
  ])('editing: %s saves the trimmed title, and destroys an empty one', async (_, finish) => {
    const page = await open(three)
    await edit(page, 'Mix', '  Whisk ')
    await finish(page)
    expect(await titles(page, '.editing')).toEqual([])
    await edit(page, 'Fry', '  ')
    await finish(page)
    expect(await titles(page)).toEqual(['Whisk', 'Eat'])
  })

  test('persistence: todos survive a reload, and editing mode does not', async () => {
    const page = await visit('todomvc/')
    await add(page, 'Mix')
    await add(page, 'Fry')
    await row(page, 'Mix').getByRole('checkbox').check()
    await row(page, 'Fry').locator('label').dblclick()
    expect(JSON.parse((await stored(page))!)).toEqual([
      { id: expect.any(String), title: 'Mix', completed: true },
      { id: expect.any(String), title: 'Fry', completed: false },
    ])
    await page.reload()
    expect(await titles(page)).toEqual(['Mix', 'Fry'])
    expect(await titles(page, '.completed')).toEqual(['Mix'])
    expect(await titles(page, '.editing')).toEqual([])
  })

  test('routing: filters, follows updates, survives a reload and the back button', async () => {
    const page = await open(three, '#/unknown')
    const view = async () => [await page.innerText('.selected'), ...(await titles(page))]
    expect(await view()).toEqual(['All', 'Mix', 'Fry', 'Eat'])
    await page.click('[href="#/active"]')
    await eventually(view, ['Active', 'Mix', 'Eat'])
    await row(page, 'Mix').getByRole('checkbox').click()
    expect(await view()).toEqual(['Active', 'Eat'])
    await page.click('[href="#/completed"]')
    await eventually(view, ['Completed', 'Mix', 'Fry'])
    await page.reload()
    expect(await view()).toEqual(['Completed', 'Mix', 'Fry'])
    await page.goBack()
    await eventually(view, ['Active', 'Eat'])
    await page.click('[href="#/"]')
    await eventually(view, ['All', 'Mix', 'Fry', 'Eat'])
  })

  test.each([
    ['broken JSON', '[{"id'],
    ['the wrong shape', '[{"id":"a"}]'],
    ['a repeated id', JSON.stringify([todo('Mix'), todo('Mix')])],
  ])('stored todos with %s are kept until the user replaces them', async (_, text) => {
    const page = await open(text)
    await add(page, 'Eat')
    expect(await titles(page)).toEqual(['Eat'])
    expect(await warning(page)).toContain('cannot be read')
    expect(await stored(page)).toBe(text)
    await page.getByRole('button', { name: 'Replace them' }).click()
    expect(await warning(page)).toBe('')
    expect(JSON.parse((await stored(page))!)).toMatchObject([{ title: 'Eat' }])
  })

  test('a full store is reported, until a change is stored again', async () => {
    const page = await open(three)
    await page.evaluate(() => {
      for (let size = 1 << 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(String(size), 'x'.repeat(size))
        } catch {
          // A smaller piece may still fit.
        }
      }
    })
    await add(page, 'Wash up')
    expect(await warning(page)).toContain('refused to store')
    await page.click('[for=toggle-all]')
    await page.click('.clear-completed')
    expect([await warning(page), await stored(page)]).toEqual(['', '[]'])
  })

  test('two tabs keep each other’s todos', async () => {
    const first = await visit('todomvc/')
    const second = await browser.duplicate(first)
    await add(second, 'Mix')
    await eventually(() => titles(first), ['Mix'])
    await add(first, 'Fry')
    await eventually(() => titles(second), ['Mix', 'Fry'])
  })
})
