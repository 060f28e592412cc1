import type { Atom } from '@pikelet/core'
import type { Child } from '@pikelet/dom'
import { describeInBrowser } from '../../../../test/support/browser.js'
import { inputMethod, noInputMethod } from '../input/support.js'

describeInBrowser('bind', (browser) => {
  /** Opens a form whose controls `view` binds to an atom. `view` runs in the page. */
  async function openForm<A>(initial: A, view: (atom: Atom<A>, dom: typeof pikelet.dom) => Child) {
    const page = await browser.open()
    const atom = await page.evaluateHandle(
      (value) => pikelet.core.atomB(value) as Atom<any>,
      initial,
    )
    const build = await page.evaluateHandle(`${view}`)
    await page.evaluate(
      ([atom, view]: any) => {
        const { BUTTON, FORM, mount } = pikelet.dom
        mount(document.body, () =>
          FORM(view(atom, pikelet.dom), BUTTON({ type: 'reset' }, 'Reset')),
        )
      },
      [atom, build],
    )
    return {
      page,
      get: () => atom.evaluate((atom) => pikelet.core.valueNow(atom)),
      set: (value: A) => atom.evaluate((atom, value) => pikelet.core.setB(value, atom), value),
      /** Clicks Reset, and waits for the atom's change and for the timer that ends a reset. */
      async reset() {
        const changed = await atom.evaluateHandle((atom) => ({
          done: new Promise((done) => pikelet.core.onValue(done, pikelet.core.changes(atom))),
        }))
        await page.click('[type=reset]')
        const value = await changed.evaluate(({ done }) => done)
        await page.evaluate(() => new Promise((done) => setTimeout(done)))
        return value
      },
    }
  }

  test.each(['input', 'textarea'])('%s keeps its caret when typing in the middle', async (tag) => {
    const { page, get, set, reset } = await openForm('ad', (bind, dom) => [
      dom.INPUT({ bind }),
      dom.TEXTAREA({ bind }),
    ])
    await page.focus(tag)
    for (const key of ['End', 'ArrowLeft', 'b', 'c']) await page.keyboard.press(key)
    expect(await get()).toBe('abcd')
    await set('>abcd')
    await page.keyboard.press('x')
    expect([await page.inputValue('input'), await page.inputValue('textarea')]).toEqual([
      '>abcxd',
      '>abcxd',
    ])
    expect(await reset()).toBe('ad')
  })

  test('an edit that the atom changes or refuses is corrected, and the caret stays', async () => {
    const { page, get } = await openForm('AD', (atom, { INPUT }) => {
      const set = (text: string) => () => text.toUpperCase().replace(/\d/g, '')
      return INPUT({ bind: pikelet.core.viewB({ get: (text: string) => text, set }, atom) })
    })
    await page.focus('input')
    for (const key of ['End', 'ArrowLeft', 'b', '1', 'c']) await page.keyboard.press(key)
    expect([await get(), await page.inputValue('input')]).toEqual(['ABCD', 'ABCD'])
  })

  const ime = browser.onlyIn('chromium', noInputMethod)

  ime.test(
    'an edit is not corrected during composition, even as the props change as a whole',
    async () => {
      const { page, get } = await openForm('', (atom, { INPUT }) => {
        const { mapB, viewB } = pikelet.core
        const bind = viewB(
          { get: (text: string) => text, set: (text: string) => () => text.toUpperCase() },
          atom,
        )
        return INPUT(mapB((title) => ({ title, bind }), atom))
      })
      const { compose, confirm } = inputMethod(page)
      await page.focus('input')
      await compose('k')
      expect([await get(), await page.inputValue('input')]).toEqual(['K', 'k'])
      await compose('かn')
      await confirm('漢a')
      expect([await get(), await page.inputValue('input')]).toEqual(['漢A', '漢A'])
    },
  )

  test.each([
    ['a number', 7, [NaN, -1, -1, -1, -1.05]],
    ['a string', '7', ['', '-1', expect.stringMatching(/^-1\.?$/), '-1.0', '-1.05']],
  ])('a number field lets - and 1. be typed, for an atom of %s', async (_, initial, expected) => {
    const { page, get } = await openForm(initial, (bind, { INPUT }) =>
      INPUT({ type: 'number', bind }),
    )
    await page.locator('input').selectText()
    const seen = []
    for (const key of '-1.05') {
      await page.keyboard.press(key)
      seen.push(await get())
    }
    expect(seen).toEqual(expected)
    expect(await page.inputValue('input')).toBe('-1.05')
  })

  test('- can be typed even if the atom takes it as 0', async () => {
    const { page, get, set } = await openForm(7, (atom, { INPUT }) => {
      const lens = { get: (n: number) => n, set: (n: number) => () => n || 0 }
      return INPUT({ type: 'number', bind: pikelet.core.viewB(lens, atom) })
    })
    await page.locator('input').selectText()
    await page.keyboard.type('-2')
    expect(await get()).toBe(-2)
    await set(3)
    expect(await page.inputValue('input')).toBe('3')
  })

  test('a range gets its value after its bounds, whatever the order of the props', async () => {
    const { page } = await openForm(150, (bind, { INPUT }) =>
      INPUT({ bind, type: 'range', max: pikelet.core.constantB(200) }),
    )
    expect(await page.inputValue('input')).toBe('150')
  })

  test('a checkbox', async () => {
    const { page, get, set, reset } = await openForm<boolean>(true, (bind, { INPUT }) =>
      INPUT({ type: 'checkbox', bind }),
    )
    await page.uncheck('input')
    expect(await get()).toBe(false)
    await set(true)
    expect(await page.isChecked('input')).toBe(true)
    await set(false)
    expect(await reset()).toBe(true)
  })

  test('a radio group', async () => {
    const { page, get, set, reset } = await openForm('m', (bind, { INPUT }) =>
      ['s', 'm', 'l'].map((value) => INPUT({ bind, type: 'radio', name: 'size', value })),
    )
    const checked = () =>
      page.$$eval(':checked', (all) => all.map((it) => it.getAttribute('value')))
    expect(await checked()).toEqual(['m'])
    await page.check('[value=l]')
    expect([await get(), await checked()]).toEqual(['l', ['l']])
    for (const key of ['ArrowUp', 'ArrowUp']) await page.keyboard.press(key)
    expect([await get(), await checked()]).toEqual(['s', ['s']])
    await set('none')
    expect(await checked()).toEqual([])
    expect([await reset(), await checked()]).toEqual(['m', ['m']])
  })

  test('a select of numbers', async () => {
    const { page, get, set, reset } = await openForm(2, (bind, { OPTION, SELECT }) =>
      SELECT(
        { bind },
        [1, 2, 3].map((n) => OPTION(n)),
      ),
    )
    expect(await page.inputValue('select')).toBe('2')
    await page.selectOption('select', '3')
    expect(await get()).toBe(3)
    await set(1)
    expect(await page.inputValue('select')).toBe('1')
    expect(await reset()).toBe(2)
  })

  test('a multiple select', async () => {
    const { page, get, set, reset } = await openForm(['b'], (bind, { OPTION, SELECT }) =>
      SELECT(
        { bind, multiple: true },
        ['a', 'b', 'c'].map((name) => OPTION(name)),
      ),
    )
    const selected = () => page.$$eval(':checked', (all) => all.map((it) => it.textContent))
    expect(await selected()).toEqual(['b'])
    await page.press('select', 'Shift+ArrowDown')
    expect(await get()).toEqual(['b', 'c'])
    await set(['c', 'a'])
    expect(await selected()).toEqual(['a', 'c'])
    expect([await reset(), await selected()]).toEqual([['b'], ['b']])
  })

  test("a select waits for its option, and then keeps the user's choice as options change", async () => {
    const { page, set } = await openForm(['a'], (names, { list, OPTGROUP, OPTION, SELECT }) =>
      SELECT(
        { value: 'b' },
        OPTGROUP(
          list(
            (name) => name,
            (name) => OPTION(name),
            names,
          ),
        ),
      ),
    )
    expect(await page.inputValue('select')).toBe('')
    await set(['a', 'b', 'c'])
    expect(await page.inputValue('select')).toBe('b')
    await page.selectOption('select', 'c')
    await set(['c', 'b', 'd'])
    expect(await page.inputValue('select')).toBe('c')
  })

  test('a select follows an option whose own value changes', async () => {
    const { page, set } = await openForm('x', (value, { OPTION, SELECT }) =>
      SELECT({ value: 'b' }, OPTION('a'), OPTION({ value })),
    )
    await set('b')
    expect(await page.inputValue('select')).toBe('b')
  })

  test('a plain value or checked is also what a reset returns to', async () => {
    const { page } = await openForm(0, (_, { INPUT, OPTION, SELECT, TEXTAREA }) => [
      INPUT({ name: 'a', value: 'text' }),
      INPUT({ name: 'b', type: 'checkbox', checked: true }),
      TEXTAREA({ name: 'c', value: 'lines' }),
      SELECT({ name: 'd' }, OPTION('x'), OPTION({ selected: true }, 'y')),
      SELECT({ name: 'none', multiple: true }, OPTION('x')),
    ])
    const entries = () => page.$eval('form', (form) => Object.fromEntries(new FormData(form)))
    const initial = { a: 'text', b: 'on', c: 'lines', d: 'y' }
    expect(await entries()).toEqual(initial)
    await page.fill('[name=a]', '')
    await page.uncheck('[name=b]')
    await page.fill('[name=c]', '')
    await page.selectOption('[name=d]', 'x')
    await page.click('[type=reset]')
    expect(await entries()).toEqual(initial)
  })

  test.each([
    ['radios', ''],
    ['radios', null],
    ['a select', ''],
    ['a select', undefined],
  ])('a reset returns %s to %p, which none of the choices has', async (kind, initial) => {
    const { page, get, reset } = await openForm<any>(
      initial,
      kind === 'radios'
        ? (bind, { INPUT }) =>
            ['s', 'm'].map((value) => INPUT({ bind, type: 'radio', name: 'size', value }))
        : (bind, { OPTION, SELECT }) => SELECT({ bind }, OPTION('s'), OPTION('m')),
    )
    await (kind === 'radios' ? page.check('[value=s]') : page.selectOption('select', 's'))
    expect(await get()).toBe('s')
    expect(await reset()).toBe(initial)
    expect(await page.locator(':checked').count()).toBe(0)
  })

  test('a reset that is cancelled, or followed by a write, leaves the atom', async () => {
    const { page, get } = await openForm('first', (bind, { BUTTON, INPUT }) => {
      const resetThenWrite = () => {
        document.forms[0]!.reset()
        pikelet.core.setB('written', bind)
      }
      return [INPUT({ bind }), BUTTON({ type: 'button', onclick: resetThenWrite }, 'Write')]
    })
    await page.fill('input', 'typed')
    await page.click('text=Write')
    expect([await get(), await page.inputValue('input')]).toEqual(['written', 'written'])
    await page.$eval('form', (form) => form.reset())
    expect(await get()).toBe('first')
    await page.fill('input', 'typed')
    await page.$eval('form', (form) => {
      form.onreset = () => false
      form.reset()
    })
    expect([await get(), await page.inputValue('input')]).toEqual(['typed', 'typed'])
  })

  test('a click counts although one of its handlers changes the props as a whole', async () => {
    const { page, get } = await openForm({ on: false, size: 's' }, (atom, { DIV, INPUT }) => {
      const { atomB, mapB, modifyB, viewB } = pikelet.core
      const clicks = atomB(0)
      const input = (props: object) => INPUT(mapB((n) => ({ ...props, title: `${n}` }), clicks))
      return DIV(
        { onclick: () => modifyB((n) => n + 1, clicks) },
        input({ type: 'checkbox', bind: viewB('on', atom) }),
        ['s', 'm'].map((value) =>
          input({ type: 'radio', name: 'size', value, bind: viewB('size', atom) }),
        ),
      )
    })
    await page.check('[type=checkbox]')
    await page.check('[value=m]')
    expect(await get()).toEqual({ on: true, size: 'm' })
    await page.uncheck('[type=checkbox]')
    expect(await get()).toEqual({ on: false, size: 'm' })
  })

  test('a radio and a range follow their other props', async () => {
    const initial = { size: 'b', own: 'b', level: 500, max: 100 }
    const { page, get, set } = await openForm(initial, (atom, { INPUT }) => {
      const { viewB } = pikelet.core
      return [
        INPUT({ type: 'radio', value: viewB('own', atom), bind: viewB('size', atom) }),
        INPUT({ type: 'range', max: viewB('max', atom), bind: viewB('level', atom) }),
        INPUT({ id: 'other' }),
      ]
    })
    const shown = async () => [
      await page.isChecked('[type=radio]'),
      await page.inputValue('[type=range]'),
    ]
    expect(await shown()).toEqual([true, '100'])
    const later = { ...initial, own: 'd', max: 1000 }
    await set(later)
    await page.fill('#other', 'x')
    expect([await shown(), await get()]).toEqual([[false, '500'], later])
  })

  test('a select of numbers shows NaN as its empty option', async () => {
    const { page, get } = await openForm(1, (bind, { OPTION, SELECT }) =>
      SELECT({ bind }, OPTION({ value: '' }, 'Choose'), OPTION(1)),
    )
    await page.selectOption('select', '')
    expect([await get(), await page.textContent(':checked')]).toEqual([NaN, 'Choose'])
  })

  test('a ref can focus its element in a microtask, once that is on the page', async () => {
    const { page, set } = await openForm<boolean>(false, (editing, { INPUT }) =>
      pikelet.core.mapB(
        (on) => on && INPUT({ ref: (field) => queueMicrotask(() => field.focus()) }),
        editing,
      ),
    )
    await set(true)
    expect(await page.evaluate(() => document.activeElement?.localName)).toBe('input')
  })

  test('a reset is a write, in order with those before and after it', async () => {
    const initial = { name: '', city: '' }
    const { page, get, set } = await openForm(initial, (atom, { BUTTON, INPUT }) => {
      const { setB, viewB } = pikelet.core
      const reset = () => document.forms[0]!.reset()
      const load = () => setB({ name: 'Bob', city: 'Rome' }, atom)
      return [
        INPUT({ bind: viewB('name', atom) }),
        INPUT({ bind: viewB('city', atom) }),
        BUTTON({ type: 'button', onclick: () => [reset(), load()] }, 'Then load'),
        BUTTON({ type: 'button', onclick: () => [load(), reset()] }, 'Then clear'),
      ]
    })
    const shown = () => page.$$eval('input', (all) => all.map((it) => it.value))
    await set({ name: 'Ada', city: 'Rome' })
    await page.click('text=Then load')
    expect([await get(), await shown()]).toEqual([{ name: 'Bob', city: 'Rome' }, ['Bob', 'Rome']])
    await page.click('text=Then clear')
    expect([await get(), await shown()]).toEqual([initial, ['', '']])
  })

  test.each(['', 'stopPropagation', 'stopImmediatePropagation'])(
    'a reset reaches the atom although its handler closes the form (%s)',
    async (stopper) => {
      const { page, reset } = await openForm('', (bind, { INPUT }) => {
        const open = pikelet.core.atomB(true)
        Object.assign(window, { hide: () => pikelet.core.setB(false, open) })
        return pikelet.core.mapB((on) => on && INPUT({ bind }), open)
      })
      await page.$eval(
        'form',
        (form, stopper) => (form.onreset = (event) => [(window as any).hide(), event[stopper]?.()]),
        stopper,
      )
      await page.fill('input', 'abc')
      expect(await reset()).toBe('')
    },
  )

  test('a reset that an ancestor cancels leaves the atom', async () => {
    const { page, get } = await openForm('', (bind, { INPUT }) => INPUT({ bind }))
    await page.fill('input', 'abc')
    await page.evaluate(() => {
      addEventListener('reset', (event) => event.preventDefault())
      document.forms[0]!.reset()
    })
    expect(await get()).toBe('abc')
  })

  test('a reset goes by the atom that is bound now, though its view is made anew', async () => {
    const initial = { which: 'a' as 'a' | 'b', a: 'Ada', b: 'Bob' }
    const { page, set, reset } = await openForm(initial, (atom, { INPUT }) =>
      INPUT(pikelet.core.mapB(({ which }) => ({ bind: pikelet.core.viewB(which, atom) }), atom)),
    )
    await set({ ...initial, which: 'b' })
    await page.fill('input', 'Bobby')
    expect(await reset()).toEqual({ ...initial, which: 'b' })
    await page.waitForFunction(() => document.querySelector('input')!.value === 'Bob')
  })

  test('a key counts although an earlier listener changes the props as a whole', async () => {
    const { page, get } = await openForm('', (bind, { INPUT }) => {
      const { mapB, pipe, scanB } = pikelet.core
      const edits = pikelet.dom.extractEventE(document, 'input', { capture: true })
      const count = pipe(
        edits,
        scanB(0, (n) => n + 1),
      )
      return INPUT(mapB((n) => ({ bind, title: `${n}` }), count))
    })
    await page.locator('input').pressSequentially('abc')
    expect(await get()).toBe('abc')
  })

  test('a Behavior for value outlasts a reset, and bounds that come late', async () => {
    const { page, set } = await openForm(0, (max, { INPUT, OPTION, SELECT }) => {
      const { constantB } = pikelet.core
      return [
        INPUT({ name: 'text', value: constantB('Ada') }),
        INPUT({ name: 'range', type: 'range', max, value: constantB(30) }),
        SELECT({ name: 'select', value: constantB('b') }, OPTION('a'), OPTION('b')),
      ]
    })
    const entries = () => page.$eval('form', (form) => Object.fromEntries(new FormData(form)))
    const expected = { text: 'Ada', range: '30', select: 'b' }
    await set(200)
    expect(await entries()).toEqual(expected)
    await page.$eval('form', (form) => form.reset())
    expect(await entries()).toEqual(expected)
  })
})
