import { describeInBrowser } from '../../../../test/support/browser.js'

describeInBrowser('children that contain themselves', (browser) => {
  test('are an error that names the cause, and a repeated array is none', async () => {
    const page = await browser.open()
    const outcomes = await page.evaluate(() => {
      const { atomB, setB } = pikelet.core
      const { DIV, mount } = pikelet.dom
      const direct: any[] = ['a']
      direct.push(direct)
      const indirect: any[] = []
      indirect.push(['b', [indirect]])
      const repeated = ['c']
      const attempts = {
        direct: () => DIV(direct),
        indirect: () => DIV({ id: 'a' }, indirect),
        mounted: () => mount(document.body, () => direct),
        later() {
          const content = atomB<any>('')
          DIV('a', content)
          setB(direct, content)
        },
        behavior() {
          const content = atomB<any>('')
          DIV('a', content)
          setB(['d', content], content)
        },
        classes: () => DIV({ class: direct }),
        repeated: () => DIV(repeated, [repeated, repeated]).textContent,
      }
      const outcomeOf = (attempt) => {
        let reported
        const onError = (event) => (event.preventDefault(), (reported = event.message))
        addEventListener('error', onError)
        try {
          const result = attempt()
          return reported ?? String(result)
        } catch (error) {
          return String(error)
        } finally {
          removeEventListener('error', onError)
        }
      }
      return Object.fromEntries(Object.entries(attempts).map(([name, f]) => [name, outcomeOf(f)]))
    })
    const named = expect.stringMatching(/contains? (itself|themselves)/)
    expect(outcomes).toEqual({
      direct: named,
      indirect: named,
      mounted: named,
      later: named,
      behavior: named,
      classes: named,
      repeated: 'ccc',
    })
  })
})
