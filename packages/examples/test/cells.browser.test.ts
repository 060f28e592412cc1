import { describeGallery, eventually } from './gallery.js'

describeGallery('Cells', (visit) => {
  const texts = (page, names: string) =>
    page.evaluate(
      (names) => names.map((name) => document.getElementById(name)!.textContent),
      names.split(' '),
    )

  async function enter(page, formulas: Record<string, string>) {
    for (const [name, formula] of Object.entries(formulas)) {
      await page.press(`#${name}`, 'Enter')
      await page.fill('.sheet input', formula)
      await page.keyboard.press('Enter')
    }
  }

  test('it has 26 by 100 cells, edited by keyboard, mouse or the formula bar', async () => {
    const page = await visit('cells/')
    const { press, type } = page.keyboard
    await eventually(() => page.locator('.sheet tbody td').count(), 2600)
    expect(await texts(page, 'E8 Z99')).toEqual(['2.88', ''])

    await page.click('#A0')
    for (const key of ['ArrowUp', 'ArrowLeft', 'ArrowRight']) await press(key)
    await type('12')
    await press('Enter')
    expect(await texts(page, 'B0 E0 E8')).toEqual(['12', '1', '0.96'])
    expect(await page.evaluate('document.activeElement.id')).toBe('B1')

    await page.dblclick('#E0')
    expect(await page.inputValue('.sheet input')).toBe('=B0/12')
    await type('0')
    await press('Escape')
    expect(await texts(page, 'E0')).toEqual(['1'])

    await page.click('.formula-bar input')
    await press('End')
    await type('*2')
    await page.click('#D5')
    await press('Delete')
    expect(await texts(page, 'E0 D5 E8')).toEqual(['2', '', '1.12'])
  })

  test('a cycle or a bad formula shows where it has an effect, and clears when mended', async () => {
    const page = await visit('cells/')
    const watched = 'B0 E0 C3 E8 E9 B3'
    await enter(page, { B0: '=E8' })
    expect(await texts(page, watched)).toEqual([...Array(5).fill('#CYCLE'), '150'])
    await enter(page, { E0: '1' })
    expect(await texts(page, watched)).toEqual(['0.96', '1', '150', '0.96', '1', '150'])

    await enter(page, { C3: '=SUM(', G0: '=G0', G1: '=IF(1, 5, G1)', G2: '<b>1</b>', G3: '=G2*2' })
    expect(await texts(page, 'C3 E3 E4 E8')).toEqual(['#FORMULA', '#FORMULA', '0.18', '#FORMULA'])
    expect(await texts(page, 'G0 G1 G2 G3')).toEqual(['#CYCLE', '5', '<b>1</b>', '#VALUE'])
    await page.focus('#C3')
    await eventually(() => page.textContent('.reason'), 'The formula ends too soon.')
    expect(await page.inputValue('.formula-bar input')).toBe('=SUM(')
    await enter(page, { C3: '0', G0: '' })
    expect(await texts(page, 'E8 G0')).toEqual(['0.66', ''])
  })

  test('an edit runs only the formulas that depend on it, once each', async () => {
    const page = await visit('cells/')
    // Each formula takes the root of a number of its own, which tells that it has run.
    await enter(page, {
      H0: '=SQRT(1) + G0',
      H1: '=SQRT(2) + H0 + SUM(G0:G1)',
      H2: '=SQRT(3) + G1',
      H3: '=SQRT(4) + IF(G1, G0, 0)',
    })
    const runs = await page.evaluateHandle(() => {
      const [runs, sqrt] = [[] as number[], Math.sqrt]
      Math.sqrt = (n) => (runs.push(n), sqrt(n))
      return runs
    })
    async function runsAfter(formulas) {
      await enter(page, formulas)
      return runs.evaluate((runs) => runs.splice(0).sort())
    }
    expect(await runsAfter({ G0: '1' })).toEqual([1, 2])
    expect(await runsAfter({ G1: '1' })).toEqual([2, 3, 4])
    expect(await runsAfter({ G0: '2' })).toEqual([1, 2, 4])
    expect(await runsAfter({ G2: '1', G0: '=1+1' })).toEqual([])
  })
})
