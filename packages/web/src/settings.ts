import { isBehavior } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import { isOrdinaryObject } from '../../internal/src/isOrdinaryObject.js'

/** What a setting must be, in words and as a test. */
export type Rule = readonly [expected: string, accepts: (value: unknown) => boolean]

/** Unlike `instanceof`, this knows values from another frame. */
export const classOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice('[object '.length, -1)

const isAmount = (value: unknown): boolean => typeof value === 'number' && value >= 0

export const aText: Rule = ['a string', (value) => typeof value === 'string' && value !== '']
export const aUrl: Rule = ['a string or a URL', (value) => aText[1](value) || value instanceof URL]
export const aBoolean: Rule = ['a boolean', (value) => typeof value === 'boolean']
export const aFunction: Rule = ['a function', (value) => typeof value === 'function']
export const anAmount: Rule = ['a number of 0 or more', isAmount]
export const aDuration: Rule = ['a number of 0 or more', (ms) => isAmount(ms) || isBehavior(ms)]
export const someNames: Rule = [
  'a string or an array of them',
  (names) => [names].flat().every(aText[1]),
]

export const someData: Rule = [
  'a string, bytes or a Blob',
  (data) => ArrayBuffer.isView(data) || /^(String|ArrayBuffer|Blob|File)$/.test(classOf(data)),
]

export const oneOf = (...words: string[]): Rule => [
  `one of ${words.join(', ')}`,
  (value) => words.includes(value as string),
]

export function checkSetting(operator: string, name: string, rule: Rule, value: unknown): void {
  const [expected, accepts] = rule
  if (!accepts(value)) throw wrongArgument(operator, `${name} to be ${expected}`, value)
}

/** Checks the settings that are given. An unknown one is refused, or a typo would pass unseen. */
export function checkSettings(
  operator: string,
  expected: string,
  settings: unknown,
  rules: Readonly<Record<string, Rule>>,
): void {
  if (!isOrdinaryObject(settings)) throw wrongArgument(operator, expected, settings)
  for (const [name, value] of Object.entries(settings)) {
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules).join(', ')
      throw new TypeError(`${operator} does not know the setting "${name}". It takes ${known}`)
    }
    if (value !== undefined) checkSetting(operator, name, rules[name]!, value)
  }
}
