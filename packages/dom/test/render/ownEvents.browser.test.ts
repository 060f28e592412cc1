import { describeInBrowser } from '../../../../test/support/browser.js'

describeInBrowser("events that the renderer's own changes cause", (browser) => {
  test('Escape cancels a draft, and its onblur does not save it', async () => {
    const page = await browser.open()
    const saved = await page.evaluateHandle(() => {
      const { atomB, ifB, setB } = pikelet.core
      const [editing, saved] = [atomB(true), [] as string[]]
      const save = (event) => saved.push(event.type)
      pikelet.dom.mount(document.body, () => {
        const onkeydown = ({ key }) => key === 'Escape' && setB(false, editing)
        return ifB(editing, pikelet.dom.INPUT({ onblur: save, onchange: save, onkeydown }), 'Shown')
      })
      return saved
    })
    await page.type('input', 'draft')
    await page.keyboard.press('Escape')
    expect([await page.innerText('body'), await saved.jsonValue()]).toEqual(['Shown', []])
  })

  test.each(['a slot', 'a list', 'a mount', 'a move to another slot'])(
    'no handler or stream hears the focus leave by %s, but all hear the user leave',
    async (way) => {
      const page = await browser.open({ html: '<input id="other">' })
      const heard = await page.evaluate((way) => {
        const { atomB, ifB, mapB, onValue, setB } = pikelet.core
        const { DIV, extractEventE, INPUT, list, mount, P } = pikelet.dom
        const heard: string[] = []
        const shown = atomB(true)
        const field = INPUT({ onblur: () => heard.push('own') })
        onValue(() => heard.push('stream'), extractEventE(field, 'blur'))
        const content = {
          'a slot': () => ifB(shown, P(field), null),
          'a list': () =>
            list(
              String,
              () => field,
              mapB((on) => (on ? ['row'] : []), shown),
            ),
          'a mount': () => field,
          'a move to another slot': () => [P(ifB(shown, field, null)), P(ifB(shown, null, field))],
        }[way]!
        const stop = mount(document.body, () =>
          DIV({ onfocusout: () => heard.push('ancestor') }, content()),
        )
        field.focus()
        document.getElementById('other')!.focus()
        const byUser = heard.splice(0).sort()
        field.focus()
        if (way === 'a mount') stop()
        else setB(false, shown)
        return { byUser, byRenderer: heard }
      }, way)
      expect(heard).toEqual({ byUser: ['ancestor', 'own', 'stream'], byRenderer: [] })
    },
  )
})
