import { describeInBrowser } from '../../../../test/support/browser.js'

describeInBrowser('a node that moves keeps its state', (browser) => {
  const { test } = browser.except({ webkit: 'WebKit has no moveBefore' })

  test.each([
    ['a list', 'ba'],
    ['a list', 'cba'],
    ['a slot', 'ba'],
  ])('in %s, to the order %s: its iframe, scroll position and animation', async (kind, order) => {
    const page = await browser.open()
    const kept = await page.evaluate(
      async ([kind, order]) => {
        const { atomB, mapB, setB } = pikelet.core
        const { DIV, IFRAME, list, mount } = pikelet.dom
        const keys = atomB([...order].sort())
        const makeRow = () =>
          DIV(
            IFRAME(),
            DIV(
              { class: 'box', style: { height: 20, overflow: 'auto', animation: 'fade 99s' } },
              DIV({ style: { height: 200 } }),
            ),
          )
        const rows = Object.fromEntries([...order].map((key) => [key, makeRow()]))
        document.head.innerHTML = '<style>@keyframes fade { to { opacity: 0 } }</style>'
        mount(document.body, () =>
          DIV(
            kind === 'a list'
              ? list(String, (_, key) => rows[key], keys)
              : mapB((all) => all.map((key) => rows[key]), keys),
          ),
        )
        const stateOf = (row) => {
          const box = row.querySelector('.box')
          return [row.firstChild.contentWindow, box.scrollTop, box.getAnimations()[0]]
        }
        for (const box of document.querySelectorAll('.box')) box.scrollTop = 50
        const before = Object.values(rows).map(stateOf)
        setB([...order], keys)
        return Object.values(rows).map((row, at) =>
          stateOf(row).map((it, part) => it === before[at]![part]),
        )
      },
      [kind, order],
    )
    // Firefox's own moveBefore resets the scroll position.
    const keepsScroll = browser.name === 'firefox' ? expect.any(Boolean) : true
    expect(kept).toEqual(Array(order.length).fill([true, keepsScroll, true]))
  })
})
