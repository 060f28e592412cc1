import { describeInBrowser } from '../../../../test/support/browser.js'
import { listenersOn, openWatched, seen, settles } from './support.js'

const form = `<form id="form">
  <input id="text" value="a"><textarea id="area">b</textarea><input id="number" type="number">
  <input id="range" type="range" value="5"><input id="date" type="date"><input id="color" type="color">
  <input id="box" type="checkbox"><input id="file" type="file" multiple>
  <select id="one"><option>x</option><option value="why">y</option></select>
  <select id="many" multiple><option>x</option><option selected>y</option><option>z</option></select>
  <input id="s" type="radio" name="size" value="small" checked>
  <input id="l" type="radio" name="size" value="large">
  <button id="clear" type="reset">Reset</button>
</form>`

describeInBrowser('the value of a control', (browser) => {
  test('every kind of control gives its value, and each edit once', async () => {
    const page = await openWatched(browser, { html: form })
    const expected = {
      text: ['a', 'ab', 'abc'],
      area: ['b', 'two\nlines'],
      number: ['', '4', '42'],
      range: ['5', '6'],
      date: ['', '2024-02-29'],
      color: ['#000000', '#ff8800'],
      box: [false, true, false],
      one: ['x', 'why'],
      many: [['y'], ['x', 'z']],
      s: [true, false],
      l: [false, true],
      size: ['small', 'large'],
    }
    await page.evaluate((fields) => {
      for (const field of fields) {
        watch(`${field} B`, pikelet.dom.extractValueB(field))
        watch(`${field} E`, pikelet.dom.extractValueE(field))
      }
    }, Object.keys(expected))
    await page.press('#text', 'End')
    await page.keyboard.type('bc')
    await page.fill('#area', 'two\nlines')
    await page.locator('#number').pressSequentially('42')
    await page.press('#range', 'ArrowRight')
    await page.fill('#date', '2024-02-29')
    await page.fill('#color', '#ff8800')
    await page.dblclick('#box')
    await page.press('#one', 'ArrowDown')
    await page.selectOption('#many', ['x', 'z'])
    await page.click('#l')
    for (const [field, values] of Object.entries(expected)) {
      await settles(page, `${field} B`, values)
      await settles(page, `${field} E`, values.slice(1))
    }
  })

  test('a file input gives its files', async () => {
    const page = await openWatched(browser, { html: form })
    await page.evaluate(() => {
      const names = pikelet.core.mapB((files: readonly File[]) => files.map((file) => file.name))
      watch('names', names(pikelet.dom.$B<File[]>('file')))
    })
    const file = (name) => ({ name, text: name })
    await page.setInputFiles('#file', [file('a.txt'), file('b.txt')])
    await page.setInputFiles('#file', [file('c.txt')])
    await page.click('#clear')
    await settles(page, 'names', [[], ['a.txt', 'b.txt'], ['c.txt'], []])
  })

  test('the same text is an edit again after a script has cleared the field', async () => {
    const page = await openWatched(browser, { html: '<input id="chat">' })
    await page.evaluate(() => watch('edits', pikelet.dom.extractValueE('chat')))
    await page.press('#chat', 'y')
    await page.evaluate('chat.value = ""')
    await page.press('#chat', 'y')
    await settles(page, 'edits', ['y', 'y'])
  })

  test('cut, paste and undo are seen', async () => {
    const page = await openWatched(browser, { html: form })
    await page.evaluate(() => watch('text', pikelet.dom.$B('text')))
    await page.focus('#text')
    for (const key of 'axvv') await page.keyboard.press(`Control+${key}`)
    // WebKitGTK leaves the key for undo to the application around it.
    await page.evaluate(() => document.execCommand('undo'))
    await settles(page, 'text', ['a', '', 'a', 'aa', 'a'])
  })

  test.each([
    ['its button', (page) => page.click('#clear')],
    ['a script', (page) => page.evaluate(() => document.forms[0].reset())],
  ])('law 3: a form reset by %s is one step', async (_, reset) => {
    const page = await openWatched(browser, { html: form })
    await page.fill('#text', 'edited')
    await page.click('#box')
    await page.click('#l')
    await page.evaluate(() => {
      const fields = ['text', 'box', 'l', 'size'].map((field) => pikelet.dom.$B(field))
      watch(
        'all',
        pikelet.core.liftB((...values) => values.join(), ...fields),
      )
      watch('edits', pikelet.dom.extractValueE('text'))
      watch('untouched', pikelet.dom.extractValueE('area'))
    })
    await reset(page)
    await settles(page, 'all', ['edited,true,true,large', 'a,false,false,small'])
    expect([await seen(page, 'edits'), await seen(page, 'untouched')]).toEqual([['a'], []])
  })

  test('law 3: the radios of a group change in one step, and the group finds new radios', async () => {
    const page = await openWatched(browser, { html: form })
    await page.evaluate(() => {
      const { $, $B, INPUT } = pikelet.dom
      const list = document.forms[0].elements.namedItem('size') as RadioNodeList
      const fields = [$B('s'), $B('l'), $B('size'), $B(list)]
      watch(
        'all',
        pikelet.core.liftB((...values) => values.join(), ...fields),
      )
      $('form').append(INPUT({ id: 'xl', type: 'radio', name: 'size', value: 'huge' }))
    })
    await page.click('#l')
    await page.click('#xl')
    await settles(page, 'all', [
      'true,false,small,small',
      'false,true,large,large',
      'false,false,huge,huge',
    ])
  })

  test.each(['the page', 'a shadow root', 'an iframe'])(
    'controls observed before they are placed in %s see edits, siblings and resets',
    async (place) => {
      const page = await openWatched(browser, { html: '<div id="host"></div><iframe></iframe>' })
      await page.evaluate((place) => {
        const { $, $B, BUTTON, FORM, INPUT } = pikelet.dom
        const text = INPUT({ id: 'text' })
        const small = INPUT({ type: 'radio', name: 'size', defaultChecked: true })
        watch('text', $B(text))
        watch('small', $B(small))
        const parent = {
          'the page': () => document.body,
          'a shadow root': () => $('host').attachShadow({ mode: 'open' }),
          'an iframe': () => frames[0].document.body,
        }[place]!()
        const large = INPUT({ id: 'large', type: 'radio', name: 'size' })
        parent.append(FORM(text, small, large, BUTTON({ type: 'reset' }, 'Reset')))
      }, place)
      const frame = place === 'an iframe' ? page.frameLocator('iframe') : page
      await frame.locator('#text').fill('hi')
      await frame.locator('#large').click()
      await frame.locator('button').click()
      await settles(page, 'text', ['', 'hi', ''])
      await settles(page, 'small', [true, false, true])
    },
  )

  test('a control placed in a shadow root long after it was observed sees a reset', async () => {
    const page = await openWatched(browser, { html: '<div id="host"></div>' })
    const input = await page.evaluateHandle(() => {
      const text = pikelet.dom.INPUT()
      watch('text', pikelet.dom.$B(text))
      return text
    })
    await input.evaluate((text) => {
      const { $, FORM } = pikelet.dom
      $('host').attachShadow({ mode: 'closed' }).append(FORM(text))
      text.focus()
    })
    await page.keyboard.type('x')
    await input.evaluate((text) => text.form!.reset())
    await settles(page, 'text', ['', 'x', ''])
  })

  test('a form that is never attached sees a reset', async () => {
    const page = await openWatched(browser, {})
    await page.evaluate(() => {
      const { $B, FORM, INPUT } = pikelet.dom
      const text = INPUT()
      const detached = FORM(text)
      text.value = 'draft'
      watch('text', $B(text))
      detached.reset()
    })
    await settles(page, 'text', ['draft', ''])
  })

  test('law 15: asleep, they leave no listener', async () => {
    const page = await openWatched(browser, { html: form })
    const listeners = () => listenersOn(page, 'document', 'form', 'text', 's')
    const stop = await page.evaluateHandle(() => {
      const { extractValueB, extractValueE } = pikelet.dom
      const fields = ['text', 's', 'size']
      const all = fields.flatMap((field) => [extractValueB(field), extractValueE(field)])
      return pikelet.core.scope(() => all.forEach((each) => watch('any', each)))[1]
    })
    expect(await listeners()).toEqual([
      ...['document change', 'document input', 'document reset'],
      ...['s beforeinput', 's change', 's input'],
      ...['text beforeinput', 'text change', 'text input'],
    ])
    await stop.evaluate((stop) => stop())
    expect(await listeners()).toEqual([])
  })

  test('a select is followed as its options come and go', async () => {
    const page = await openWatched(browser, { html: '<select id="late"></select>' })
    await page.evaluate(() => watch('late', pikelet.dom.extractValueB('late')))
    await page.$eval('select', (select) => select.append(new Option('a'), new Option('b')))
    await page.$eval('option', (option) => option.remove())
    await settles(page, 'late', ['', 'a', 'b'])
  })
})
