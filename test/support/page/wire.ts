/**
 * Values travel between a test and its page as JSON text, because the drivers differ in what they
 * keep. This adds what JSON lacks, and is used at both ends.
 */
const tag = '__wire'

/** A value that stays in the page, under this number. */
export class Reference {
  constructor(readonly id: number) {}
}

function toJson(value: unknown): unknown {
  if (value === undefined || typeof value === 'function') return { [tag]: 'undefined' }
  if (Object.is(value, -0)) return { [tag]: 'number', value: '-0' }
  if (typeof value === 'number' && !isFinite(value)) return { [tag]: 'number', value: `${value}` }
  if (typeof value !== 'object' || value === null) return value
  if (value instanceof Reference) return { [tag]: 'reference', value: value.id }
  if (Array.isArray(value)) return Array.from(value, toJson)
  if (value instanceof Date) return { [tag]: 'date', value: value.getTime() }
  if (value instanceof Error) {
    const { name, message, stack } = value
    return { [tag]: 'error', value: { name, message, stack } }
  }
  if ('toJSON' in value && typeof value.toJSON === 'function') return toJson(value.toJSON())
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, toJson(each)]))
}

export const encode = (value: unknown): string => JSON.stringify(toJson(value))

export function decode(text: string, dereference?: (id: number) => unknown): any {
  function fromJson(json: any): unknown {
    if (typeof json !== 'object' || json === null) return json
    if (Array.isArray(json)) return json.map(fromJson)
    switch (json[tag]) {
      case 'undefined':
        return undefined
      case 'number':
        return Number(json.value)
      case 'reference':
        return dereference?.(json.value)
      case 'date':
        return new Date(json.value)
      case 'error': {
        // Only Chromium starts a stack with the message.
        const { name, message, stack = '' } = json.value
        const head = stack.includes(message) ? '' : `${name}: ${message}\n`
        return Object.assign(new Error(message), { name, stack: head + stack })
      }
      default:
        return Object.fromEntries(Object.entries(json).map(([key, each]) => [key, fromJson(each)]))
    }
  }
  return fromJson(JSON.parse(text))
}
