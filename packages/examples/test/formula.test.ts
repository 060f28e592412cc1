import { parse } from '../pages/cells/formula.js'

const cells = { A0: 1, A1: 2, B0: 3, B1: 'text' }
const valueOf = (text: string) => parse(text)((name) => cells[name] ?? '')

test.each([
  ['', ''],
  [' -1.5e2 ', -150],
  ['0x10', '0x10'],
  ['1+1', '1+1'],
  ['=1+2*3^2', 19],
  ['=(1+2)*-3', -9],
  ['=8/4/2-1-1', -1],
  ['=a0 + Z99', 1],
  ['=B1', 'text'],
  ['=SUM(B1:A0, 10)', 16],
  ['=AVERAGE(A0:B9)', 2],
  ['=COUNT(A0:Z99)+MIN(A0:A1)+MAX(A0:B0)+PRODUCT(A1,B0)', 13],
  ['=ROUND(-2.5)+ABS(-1)+SQRT(9)', 1],
  ['=IF(A0>=2, 1/0, "Low, so far")', 'Low, so far'],
  ['=(B1="text")+(C0=0)+(1<>1)', 2],
])('%j is %j', (text, value) => {
  expect(valueOf(text)).toBe(value)
})

test.each([
  ['=', /ends too soon/],
  ['=SUM(1', /ends too soon/],
  ['=1 2', /“2” is out of place/],
  ['=1.2.3', /out of place/],
  ['="open', /out of place/],
  ['=A0:A1', /“:” is out of place/],
  ['=IF(1, 2)', /“\)” is out of place/],
  ['=A100', /no cell A100/],
  ['=SUM(A0:AA1)', /no cell AA1/],
  ['=constructor(1)', /no function CONSTRUCTOR/],
  ['=1/C0', /divides by zero/],
  ['=B1*2', /“text” is not a number/],
  ['=SQRT(-1)', /no real number/],
  ['=9^999', /too large/],
])('%j fails', (text, reason) => {
  expect(() => valueOf(text)).toThrow(reason)
})
