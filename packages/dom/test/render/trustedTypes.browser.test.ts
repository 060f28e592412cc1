import { describeInBrowser } from '../../../../test/support/browser.js'

declare const trustedTypes: any

describeInBrowser('a page that requires Trusted Types', (browser) => {
  const open = () =>
    browser.open({
      headers: { 'content-security-policy': "require-trusted-types-for 'script'" },
      serve: (_, response) =>
        response
          .writeHead(200, { 'content-type': 'text/javascript' })
          .end('document.title = "loaded"'),
    })

  test("takes its own policy's TrustedHTML, plain or in a Behavior", async () => {
    const page = await open()
    const seen = await page.evaluate(() => {
      const policy = trustedTypes.createPolicy('page', { createHTML: (text) => text })
      const markup = pikelet.core.atomB(policy.createHTML('<b>1</b>'))
      const [view, frame] = [
        pikelet.dom.DIV({ innerHTML: markup }),
        pikelet.dom.IFRAME({ srcdoc: policy.createHTML('<i>2</i>') }),
      ]
      const first = view.innerHTML
      pikelet.core.setB(policy.createHTML('<u>3</u>'), markup)
      const second = view.innerHTML
      pikelet.core.setB(null, markup)
      return [first, frame.srcdoc, second, view.innerHTML]
    })
    expect(seen).toEqual(['<b>1</b>', '<i>2</i>', '<u>3</u>', ''])
  })

  test('takes its TrustedScriptURL as the source of a script', async () => {
    const page = await open()
    await page.evaluate(() => {
      const policy = trustedTypes.createPolicy('page', { createScriptURL: (text) => text })
      document.body.append(pikelet.dom.SCRIPT({ src: policy.createScriptURL('/extra.js') }))
    })
    await page.waitForFunction('document.title === "loaded"')
  })

  test('refuses an object that only looks trusted', async () => {
    const page = await browser.open()
    const attempt = page.evaluate(() => {
      const innerHTML: any = { toString: () => '<b>1</b>', [Symbol.toStringTag]: 'TrustedHTML' }
      pikelet.dom.DIV({ innerHTML })
    })
    await expect(attempt).rejects.toThrow(/innerHTML/)
  })
})
