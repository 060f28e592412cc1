import { describeInBrowser } from '../../../../test/support/browser.js'

describeInBrowser('controls agree with their atoms', (browser) => {
  test('the first value of a field does not become the base of its steps', async () => {
    const page = await browser.open()
    const seen = await page.evaluate(() => {
      const { atomB, setB } = pikelet.core
      const { FORM, INPUT, mount } = pikelet.dom
      const [level, day] = [atomB(23), atomB('1970-01-03')]
      const fields = [
        INPUT({ type: 'range', step: 10, bind: level }),
        INPUT({ type: 'range', step: 10, value: level }),
        INPUT({ type: 'number', step: 10, bind: level }),
        INPUT({ type: 'date', step: 7, bind: day }),
      ]
      mount(document.body, () => FORM(fields))
      setB(50, level)
      setB('1970-01-08', day)
      const shown = fields.map((it) => it.value + (it.validity.stepMismatch ? ' is off step' : ''))
      document.forms[0]!.reset()
      return new Promise((done) =>
        setTimeout(() => done([shown, pikelet.core.valueNow(level), fields[2]!.value])),
      )
    })
    expect(seen).toEqual([['50', '50', '50', '1970-01-08'], 23, '23'])
  })

  test.each([
    ['checkbox', 'checked', 'its own'],
    ['checkbox', 'bind', 'its own'],
    ['checkbox', 'checked', "an ancestor's"],
    ['radio', 'checked', 'its own'],
  ])(
    'a %s with %s follows a write by %s onclick that cancels the click',
    async (type, prop, whose) => {
      const page = await browser.open()
      await page.evaluate(
        ([type, prop, whose]) => {
          const on = pikelet.core.atomB(false)
          const onclick = (event) => (event.preventDefault(), pikelet.core.modifyB((it) => !it, on))
          const [own, outer] = whose === 'its own' ? [{ onclick }, {}] : [{}, { onclick }]
          const { DIV, INPUT, mount } = pikelet.dom
          mount(document.body, () => DIV(outer, INPUT({ type, [prop]: on, ...own })))
        },
        [type, prop, whose],
      )
      const afterClick = async (click) => {
        await click()
        await page.evaluate(
          () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
        )
        return page.isChecked('input')
      }
      expect(await afterClick(() => page.click('input'))).toBe(true)
      expect(await afterClick(() => page.$eval('input', (it) => it.click()))).toBe(false)
    },
  )

  test('a one-way value still allows typing', async () => {
    const page = await browser.open()
    await page.evaluate(
      () =>
        void pikelet.dom.mount(document.body, () =>
          pikelet.dom.INPUT({ value: pikelet.core.atomB('a') }),
        ),
    )
    await page.press('input', 'End')
    await page.keyboard.type('bc')
    expect(await page.inputValue('input')).toBe('abc')
  })

  test('the order of the writes in a step does not matter', async () => {
    const page = await browser.open()
    const seen = await page.evaluate(() => {
      const { atomB, batch, setB } = pikelet.core
      const { INPUT, mount, OPTION, SELECT } = pikelet.dom
      const select = (props) => SELECT(props, OPTION('a'), OPTION('b'), OPTION('c'))
      const cases: Record<string, any[]> = {
        'to multiple': [select, 'multiple', [false, true], ['a', ['b', 'c']]],
        'from multiple': [select, 'multiple', [true, false], [['a', 'b'], 'c']],
        type: [INPUT, 'type', ['number', 'text'], ['1', 'word']],
        max: [(props) => INPUT({ type: 'range', ...props }), 'max', [10, 100], [5, 50]],
        step: [(props) => INPUT({ type: 'range', min: 0, ...props }), 'step', [10, 1], [10, 13]],
      }
      const seen = {}
      for (const [title, [make, name, settings, values]] of Object.entries(cases)) {
        seen[title] = ['bind', 'value'].flatMap((prop) =>
          [false, true].map((isReversed) => {
            const [setting, value] = [atomB(settings[0]), atomB(values[0])]
            const control = make({ [name]: setting, [prop]: value })
            mount(document.body, () => control)
            const writes = [() => setB(values[1], value), () => setB(settings[1], setting)]
            batch(() => (isReversed ? writes.reverse() : writes).forEach((write) => write()))
            return control.options
              ? [...control.selectedOptions].map((it) => it.value).join()
              : control.value
          }),
        )
      }
      return seen
    })
    expect(seen).toEqual({
      'to multiple': Array(4).fill('b,c'),
      'from multiple': Array(4).fill('c'),
      type: Array(4).fill('word'),
      max: Array(4).fill('50'),
      step: Array(4).fill('13'),
    })
  })
})
