import { describeInBrowser } from '../../../../test/support/browser.js'

describeInBrowser('a field may have any name', (browser) => {
  test('although it hides a member of its form', async () => {
    const page = await browser.open()
    const failures = await page.evaluate(() => {
      const { atomB, ifB, mapB, onValue, setB, valueNow } = pikelet.core
      const { DIV, extractEventE, FORM, INPUT, list, mount } = pikelet.dom
      const names = ['data', '0']
      for (const name in document.createElement('form')) names.push(name)
      const { dispatchEvent, getAttribute } = Element.prototype

      function outcome(name) {
        const [on, text, heard] = [atomB(true), atomB('a'), [] as string[]]
        const host = document.body.appendChild(document.createElement('main'))
        const field = INPUT({ name, bind: text })
        const form = FORM(
          {
            style: { color: ifB(on, 'red', 'blue') },
            class: { on },
            title: ifB(on, 'on', null),
            onsubmit: () => heard.push('handler'),
          },
          field,
          ifB(on, DIV('x'), 'y'),
          list(
            String,
            (_, key) => DIV(key),
            mapB((on) => (on ? ['1', '2'] : ['2', '3']), on),
          ),
        )
        const stop = mount(host, () => {
          onValue(() => heard.push('stream'), extractEventE(form, 'submit'))
          return list(
            String,
            (_, key) => (key === 'form' ? form : key),
            ifB(on, ['form', 'a', 'b'], ['a', 'b', 'form']),
          )
        })
        setB(false, on)
        dispatchEvent.call(form, new Event('submit'))
        field.value = 'b'
        field.dispatchEvent(new Event('input', { bubbles: true }))
        const attributes = ['style', 'class', 'title'].map(
          (it) => getAttribute.call(form, it) || '',
        )
        const seen = [host.textContent, ...attributes, heard.length, valueNow(text)]
        stop()
        return [...seen, host.childNodes.length].join('|')
      }

      return names.flatMap((name) => {
        try {
          const seen = outcome(name)
          return seen === 'aby23|color: blue;|||2|b|0' ? [] : name + ': ' + seen
        } catch (error) {
          return name + ': ' + error
        }
      })
    })
    expect(failures).toEqual([])
  })

  test('and a form can be the parent of a mount', async () => {
    const names = [
      'append',
      'appendChild',
      'insertBefore',
      'nodeType',
      'ownerDocument',
      'removeChild',
    ]
    const fields = names.map((name) => '<input name="' + name + '">').join('')
    const page = await browser.open({ html: '<form id="form">' + fields + '</form>' })
    await page.evaluate(() => {
      const content = pikelet.core.atomB<any>('a')
      pikelet.dom.mount('form', () => content)
      pikelet.core.setB(pikelet.dom.B('b'), content)
    })
    expect(await page.evaluate(() => document.body.textContent)).toBe('b')
  })
})
