import type { Point } from '../in-page/actions.js'
import type { Pattern, Step } from '../in-page/find.js'
import type { ClickOptions } from './input.js'
import type { Page } from './page.js'
import { retry } from './wait.js'

declare const harness: typeof import('../in-page/index.js')

type Text = string | RegExp

const patternOf = (text: Text): Pattern =>
  typeof text === 'string' ? text : { source: text.source, flags: text.flags }

/**
 * Describes elements, which are looked up afresh at each use. A method for one element waits until
 * there is one, and fails if there are several. The names are Playwright's.
 */
export class Locator {
  constructor(
    private readonly page: Page,
    private readonly steps: Step[] = [],
  ) {}

  private step(step: Step): Locator {
    return new Locator(this.page, [...this.steps, step])
  }

  /** Finds descendants by CSS, or by their text with `text=Save`. */
  locator(selector: string, { hasText }: { hasText?: Text } = {}): Locator {
    const [, text] = /^text=(.*)/.exec(selector) ?? []
    const found = this.step(text ? { text } : { css: selector })
    return hasText ? found.step({ hasText: patternOf(hasText) }) : found
  }

  getByRole = (role: string, { name }: { name?: Text } = {}) =>
    this.step({ role, name: name && patternOf(name) })
  getByLabel = (label: Text) => this.step({ label: patternOf(label) })
  getByText = (text: Text) => this.step({ text: patternOf(text) })
  nth = (nth: number) => this.step({ nth })
  first = () => this.nth(0)
  last = () => this.nth(-1)
  /** The document of this iframe, which must be of the page's origin. */
  contentFrame = () => this.step({ frame: true })

  evaluate<A, B>(f: (element: any, arg: A) => B, arg?: A): Promise<Awaited<B>> {
    const source = `(steps, arg) => (${f})(harness.find(steps), arg)`
    return retry(
      () => this.page.call(source, [this.steps, arg]),
      // A click on a link returns before the next document has come.
      (error) => error.name === 'NotReady' || /context was destroyed/.test(error.message),
    )
  }

  evaluateAll<A, B>(f: (elements: any[], arg: A) => B, arg?: A): Promise<Awaited<B>> {
    return this.page.call(`(steps, arg) => (${f})(harness.findAll(steps), arg)`, [this.steps, arg])
  }

  count = () => this.evaluateAll((all) => all.length)
  allTextContents = () => this.evaluateAll((all): string[] => all.map((it) => it.textContent))
  allInnerTexts = () => this.evaluateAll((all): string[] => all.map((it) => it.innerText.trim()))
  isVisible = () => this.evaluateAll((all) => all.some(harness.isVisible))

  textContent = () => this.evaluate((it): string => it.textContent)
  /** Trimmed, because WebKit adds a line break after a block. */
  innerText = () => this.evaluate((it): string => it.innerText.trim())
  innerHTML = () => this.evaluate((it): string => it.innerHTML)
  inputValue = () => this.evaluate((it): string => it.value)
  isChecked = () => this.evaluate((it): boolean => it.checked)
  isDisabled = () => this.evaluate((it): boolean => it.matches(':disabled'))
  boundingBox = () => this.evaluate((it) => harness.boxOf(it))
  getAttribute = (name: string) =>
    this.evaluate((it, name): string | null => it.getAttribute(name), name)

  /** Waits until there is such an element. */
  waitFor = () => this.evaluate(() => {})

  focus = () => this.evaluate((it): void => it.focus())
  selectText = () => this.evaluate((it): void => (it.focus(), it.select()))
  fill = (text: string) => this.evaluate((it, text) => harness.fill(it, text), text)
  selectOption = (choices: string | string[]) =>
    this.evaluate((it, choices) => harness.selectOptions(it, choices), [choices].flat())
  setInputFiles = (files: { name: string; text: string }[]) =>
    this.evaluate((it, files) => harness.setFiles(it, files), files)

  async press(key: string): Promise<void> {
    await this.focus()
    await this.page.keyboard.press(key)
  }

  async pressSequentially(text: string): Promise<void> {
    await this.focus()
    await this.page.keyboard.type(text)
  }

  private aim = (position?: Point) =>
    this.evaluate((it, position) => harness.aimAt(it, position), position)

  async hover({ position }: { position?: Point } = {}): Promise<void> {
    const { x, y } = await this.aim(position)
    await this.page.mouse.move(x, y)
  }

  async click(options: ClickOptions & { position?: Point; modifiers?: string[] } = {}) {
    const { position, modifiers = [] } = options
    const { x, y } = await this.aim(position)
    for (const key of modifiers) await this.page.keyboard.down(key)
    await this.page.mouse.click(x, y, options)
    for (const key of modifiers) await this.page.keyboard.up(key)
  }

  dblclick = () => this.click({ clickCount: 2 })
  check = () => this.setChecked(true)
  uncheck = () => this.setChecked(false)

  private async setChecked(checked: boolean): Promise<void> {
    if ((await this.isChecked()) !== checked) await this.click()
    if ((await this.isChecked()) !== checked) throw new Error('The click did not change the box')
  }
}
