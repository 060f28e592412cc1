import { describeInBrowser } from '../../../../test/support/browser.js'

describeInBrowser('elements', (browser) => {
  test('one that is updated before it is attached, or hidden and shown again, is up to date', async () => {
    const page = await browser.open()
    const seen = await page.evaluate(() => {
      const { atomB, ifB, scope, setB } = pikelet.core
      const { INPUT, mount, P } = pikelet.dom
      const [text, shown] = [atomB('a'), atomB(true)]
      const make = () => P({ title: text }, text, INPUT({ bind: text }))
      const [asleep, close] = scope(make)
      close()
      const views = [make(), asleep]
      const look = () =>
        [...document.querySelectorAll('p')].map(
          (p) => p.title + p.innerText + p.querySelector('input')!.value,
        )
      setB('b', text)
      mount(document.body, () => ifB(shown, views, null))
      const attached = look()
      setB(false, shown)
      setB('c', text)
      const hidden = look()
      setB(true, shown)
      return [attached, hidden, look()]
    })
    expect(seen).toEqual([['bbb', 'bbb'], [], ['ccc', 'ccc']])
  })

  test("style works under default-src 'self', and numbers get pixels where they need a unit", async () => {
    const page = await browser.open({
      headers: { 'content-security-policy': "default-src 'self'" },
    })
    const styles = await page.evaluate(() => {
      const { DIV, mount } = pikelet.dom
      const views = [
        DIV({ style: 'width: 3px' }),
        DIV({ style: { width: 4, opacity: 0.5, lineHeight: 2, '--n': 6, zIndex: 'var(--n)' } }),
        pikelet.svg.SVG({ style: { width: pikelet.core.atomB(5) } }),
      ]
      mount(document.body, () => views)
      return views
        .map((view) => getComputedStyle(view))
        .map((it) => [it.width, it.opacity, it.lineHeight, it.zIndex].join(' '))
    })
    expect(styles).toEqual(['3px 1 normal auto', '4px 0.5 32px 6', '5px 1 normal auto'])
  })

  test("an iframe's nodes, arrays and records work like our own", async () => {
    const page = await browser.open({ html: '<iframe></iframe>' })
    const html = await page.evaluate(() => {
      const { atomB, setB } = pikelet.core
      const { BUTTON, mount } = pikelet.dom
      const frame = frames[0] as Window & typeof globalThis
      const text = atomB('before')
      const props = Object.assign(new frame.Object(), { onclick: () => setB('after', text) })
      const children = frame.Array.of<any>(frame.document.createElement('b'), text)
      mount(frame.document.body, () => BUTTON(props, children))
      frame.document.querySelector('button')!.click()
      return frame.document.body.innerHTML
    })
    expect(html).toBe('<button><b></b>after</button>')
  })

  test('a URL is refused exactly when the browser would take it for a script', async () => {
    const page = await browser.open()
    const { scripts, disagreements } = await page.evaluate(() => {
      const urls = [...Array(0x180).keys(), 0x2028, 0xfeff].flatMap((code) => {
        const extra = String.fromCharCode(code)
        return [
          `${extra}javascript:a`,
          `java${extra}script:a`,
          `javascript${extra}:a`,
          `java${extra}cript:a`,
        ]
      })
      const isScript = (url: string) => URL.parse(url, location.href)?.protocol === 'javascript:'
      const isRefused = (href: string) => {
        try {
          return !pikelet.dom.A({ href })
        } catch {
          return true
        }
      }
      return {
        scripts: urls.filter(isScript).length,
        disagreements: urls.filter((url) => isScript(url) !== isRefused(url)),
      }
    })
    expect(scripts).toBeGreaterThan(40)
    expect(disagreements).toEqual([])
  })

  test('a form whose controls hide its properties still gets its props and is removed', async () => {
    const page = await browser.open()
    const result = await page.evaluate(() => {
      const { FORM, INPUT, mount } = pikelet.dom
      const form = FORM(
        { action: '/save', id: 'a' },
        ['action', 'id', 'remove', 'href'].map((name) => INPUT({ name })),
      )
      mount(document.body, () => form)()
      return [form.getAttribute('action'), form.getAttribute('id'), form.isConnected]
    })
    expect(result).toEqual(['/save', 'a', false])
  })

  test('SVG is drawn, and its attributes with capitals are attributes', async () => {
    const page = await browser.open()
    const result = await page.evaluate(() => {
      const { atomB, constantB, setB } = pikelet.core
      const { insertValueB, list, mount } = pikelet.dom
      const { A, CIRCLE, SVG } = pikelet.svg
      const radii = atomB([1])
      const view = SVG(
        { viewBox: '0 0 10 10', width: 100, height: 100 },
        list(
          (_) => 0,
          (r) => CIRCLE({ r }),
          radii,
        ),
      )
      mount(document.body, () => view)
      setB([4], radii)
      let refusal = ''
      try {
        insertValueB(A(), ['href', 'baseVal'], constantB('javascript:void 0'))
      } catch (error) {
        refusal = (error as Error).message
      }
      return [view.firstElementChild!.getBoundingClientRect().width, refusal]
    })
    expect(result).toEqual([80, expect.stringContaining('javascript: URL')])
  })

  test('a prop that is removed or refused leaves what a new element has', async () => {
    const page = await browser.open()
    const seen = await page.evaluate(() => {
      const { atomB, setB } = pikelet.core
      const [level, width] = [atomB<number | undefined>(0.5), atomB(10)]
      const audio = pikelet.dom.AUDIO({ volume: level, playbackRate: level, style: { width } })
      setB(undefined, level)
      setB(-5, width)
      return [audio.volume, audio.playbackRate, audio.style.width]
    })
    expect(seen).toEqual([1, 1, ''])
  })

  test('a custom element gets a property named like a handler, and may be defined late', async () => {
    const page = await browser.open()
    const seen = await page.evaluate(() => {
      const lamp = pikelet.dom.element('x-lamp')
      const lit = pikelet.core.atomB(true)
      const early = document.body.appendChild(lamp({ lit }))
      customElements.define(
        'x-lamp',
        class extends HTMLElement {
          lit = true
          online = false
        },
      )
      pikelet.core.setB(false, lit)
      return [early.outerHTML, (early as any).lit, (lamp({ online: true }) as any).online]
    })
    expect(seen).toEqual(['<x-lamp></x-lamp>', false, true])
  })

  test('law 19: a fragment has its nodes when it is shown again', async () => {
    const page = await browser.open()
    const html = await page.evaluate(() => {
      const { atomB, ifB, setB } = pikelet.core
      const fragment = document.createRange().createContextualFragment('<b>hi</b>')
      const open = atomB(true)
      const view = pikelet.dom.P(ifB(open, fragment, 'no'))
      setB(false, open)
      setB(true, open)
      return view.innerHTML
    })
    expect(html).toBe('<b>hi</b>')
  })
})
