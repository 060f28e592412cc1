import { wrongArgument } from '@pikelet/core/extend'
import { isOrdinaryObject } from '../../internal/src/isOrdinaryObject.js'
import { isField, type Definition } from './field.js'

const prototypeKeys = ['__proto__', 'constructor', 'prototype']

const isGroup = (value: unknown): value is object => isOrdinaryObject(value) && !('_tag' in value)

function checkName(name: string): void {
  for (const key of name.split('.')) {
    if (key === '') throw new TypeError(`circuit: the name "${name}" has an empty part`)
    if (prototypeKeys.includes(key)) {
      throw new TypeError(`circuit: the name "${name}" could reach a prototype through "${key}"`)
    }
  }
}

function checkNotInsideField(name: string, fields: ReadonlyMap<string, Definition>): void {
  for (const { index } of name.matchAll(/\./g)) {
    const group = name.slice(0, index)
    if (fields.has(group)) {
      throw new TypeError(`circuit: "${group}" is defined twice, as a field and around "${name}"`)
    }
  }
}

/** The fields of a nested record, or of a list of them, by dotted name. */
export function flatten(fields: unknown): Map<string, Definition> {
  const flat = new Map<string, Definition>()

  function collect(group: object, prefix: string): void {
    for (const [key, value] of Object.entries(group)) {
      const name = prefix + key
      checkName(name)
      if (isField(value)) {
        if (flat.has(name)) throw new TypeError(`circuit: "${name}" is defined twice`)
        flat.set(name, value)
      } else if (isGroup(value)) {
        collect(value, `${name}.`)
      } else {
        throw wrongArgument('circuit', `"${name}" to be a field`, value, 'use stream or property')
      }
    }
  }

  for (const group of [fields].flat()) {
    if (!isGroup(group)) throw wrongArgument('circuit', 'a record of fields', group)
    collect(group, '')
  }
  for (const name of flat.keys()) checkNotInsideField(name, flat)
  return flat
}
