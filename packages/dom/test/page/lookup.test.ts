/**
 * @jest-environment @happy-dom/jest-environment
 * @jest-environment-options {"url": "http://localhost/"}
 */
import * as P from '@pikelet/core'
import * as D from '@pikelet/dom'
import { scoped, valuesOf } from '../input/support.js'

const ids = (elements) => elements.map((element) => element.id)

beforeEach(() => {
  document.body.innerHTML = `<div id="a" class="article wide"><p id="b" class="article"></p></div>
    <div id="c" class="articles w-1/2"></div><i id="__proto__"></i>`
})

test('getObj, getObjs and getObjsA find elements by id', () => {
  const [a, b] = [document.getElementById('a')!, document.getElementById('b')!]
  expect(D.getObj('a')).toBe(a)
  expect(D.$(b)).toBe(b)
  expect(ids(D.$A('b', 'a'))).toEqual(['b', 'a'])
  expect(D.$O('a', 'b').b).toBe(b)
  expect(Object.keys(D.getObjs('a', '__proto__'))).toEqual(['a', '__proto__'])
})

test('getElementsByClass matches whole names, under a root, of one tag', () => {
  expect(ids(D.$$('article'))).toEqual(['a', 'b'])
  expect(ids(D.getElementsByClass('article', document, 'div'))).toEqual(['a'])
  expect(ids(D.$$('article', undefined, 'P'))).toEqual(['b'])
  expect(ids(D.$$('article', 'a'))).toEqual(['b'])
  expect(ids(D.$$(' wide article'))).toEqual(['a'])
  expect(ids(D.$$('w-1/2'))).toEqual(['c'])
  expect([D.$$(''), D.$$('article, div')]).toEqual([[], []])
})

test('getElementsByClass searches a shadow root', () => {
  const root = D.$('c').attachShadow({ mode: 'open' })
  root.innerHTML = '<p id="inner" class="article"></p>'
  expect(ids(D.$$('article', root))).toEqual(['inner'])
})

test('swapDom replaces an element and returns it', () => {
  expect(D.swapDom('b', 'c').id).toBe('b')
  expect(ids([...D.$('a').children])).toEqual(['c'])
  expect(D.swapDom('c')('c').isConnected).toBe(true)
  D.swapDom('a', 'c')
  expect(D.$('c').parentNode).toBe(document.body)
})

test('readCookie and decodes it', () => {
  const cookies = ['id=1', 'sid=a=b', 'sum=1+1', 'caf%C3%A9=%F0%9F%A5%9E', 'bad=100%']
  for (const cookie of cookies) document.cookie = cookie
  expect(['id', 'sid', 'sum', 'café', 'bad', 'd'].map(D.readCookie)).toEqual([
    '1',
    'a=b',
    '1+1',
    '🥞',
    '100%',
    undefined,
  ])
})

test('getURLParam reads the present URL, and decodes it', () => {
  expect([D.getURLParam('q'), D.getURLParam('')]).toEqual([undefined, undefined])
  history.replaceState(null, '', '/?q=a+b%26c%3D%C3%A9&q=2&flag&bad=%E0+%A&a%20b=1=2#x=1')
  expect(['q', 'flag', 'bad', 'a b', 'x', 'toString'].map(D.$URL)).toEqual([
    'a b&c=é',
    '',
    '\ufffd %A',
    '1=2',
    undefined,
    undefined,
  ])
})

test.each([
  ['?q=100%+off%21', 'q', '100% off!'],
  ['?q=%zz%C3%A9%', 'q', '%zzé%'],
  ['?q=caf%E9+au+lait', 'q', 'caf\ufffd au lait'],
  ['?50%+off%21=yes', '50% off!', 'yes'],
  ['??q=1', '?q', '1'],
])('getURLParam decodes what it can of %s', (query, name, value) => {
  history.replaceState(null, '', query)
  expect(D.getURLParam(name)).toBe(value)
})

test('extractIdB with a trigger looks after that step has updated the page', () => {
  const tag = P.atomB('b')
  const found = valuesOf(P.mapB((element: any) => element?.localName, D.extractIdB('x', tag)))
  scoped(() => P.onValue((name) => (D.$('c').innerHTML = `<${name} id="x"></${name}>`), tag))
  P.setB('u', tag)
  expect(found).toEqual([undefined, 'u'])
})

test('law 15: extractIdB reads afresh while asleep', () => {
  const element = D.extractIdB('b', P.zeroE())
  expect(P.valueNow(element)).toBe(D.$('b'))
  D.$('b').remove()
  expect(P.valueNow(element)).toBe(null)
})

test.each([
  [() => D.$('x'), 'getObj found no element with the id "x"'],
  [() => D.$O('a', 'x'), 'getObjs found no element with the id "x"'],
  [() => D.$O(document.body as any), /^getObjs expected an id/],
  [() => D.$A('x'), 'getObjsA found no element with the id "x"'],
  [() => D.$$('a', 'x'), 'getElementsByClass found no element with the id "x"'],
  [() => D.$$(1 as any), /^getElementsByClass expected a class name/],
  [() => D.$$('a', 'a', 1 as any), /^getElementsByClass expected a tag name/],
  [() => D.swapDom('a', 'x'), 'swapDom found no element with the id "x"'],
  [() => D.swapDom('b', 'a'), 'swapDom cannot replace an element with one that contains it'],
  [() => D.swapDom(D.P(), 'a'), 'swapDom cannot replace a <p> that has no parent'],
  [() => D.cumulativeOffset('x'), 'cumulativeOffset found no element with the id "x"'],
  [() => D.readCookie(undefined as any), /^readCookie expected a name/],
  [() => D.$URL(1 as any), /^getURLParam expected a name/],
  [() => D.extractIdB(document.body as any), /^extractIdB expected an id/],
  [() => D.extractIdB('a', 5 as any), /^extractIdB expected an EventStream or a Behavior/],
])('law 23: refuses bad input %#', (call, message) => expect(call).toThrow(message))
