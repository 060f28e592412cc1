import type { ContentType } from '../contentType.js'
import type { Format } from './prepare.js'

/** The first bytes, a character each. */
const opening = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 256))

const isUtf16 = (label: string | undefined): boolean =>
  /^(utf-?16|ucs-2|unicode$)/i.test(label ?? '')

function markedEncoding(start: string): string | undefined {
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8'
  if (start.startsWith('\xff\xfe\0\0') || start.startsWith('\0\0\xfe\xff')) return 'utf-32'
  if (start.startsWith('\xff\xfe')) return 'utf-16le'
  if (start.startsWith('\xfe\xff')) return 'utf-16be'
  return undefined
}

/** JSON and XML begin with an ASCII character, so zero bytes around it tell UTF-16 and UTF-32. */
function wideEncoding(start: string): string | undefined {
  if (/^(\0\0\0[^\0]|[^\0]\0\0\0)/.test(start)) return 'utf-32'
  if (/^[^\0]\0/.test(start)) return 'utf-16le'
  if (/^\0[^\0]/.test(start)) return 'utf-16be'
  return undefined
}

function declaredEncoding(start: string): string | undefined {
  const declared = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(start)?.[1]
  // A declaration that can be read a byte at a time is not in UTF-16, whatever it says.
  return isUtf16(declared) ? 'utf-8' : declared
}

/**
 * The encodings to try, in order. The first is UTF-8 where a label is known to be often wrong about
 * it, since text in another encoding is hardly ever valid UTF-8 by chance.
 */
export function encodingsOf(
  bytes: Uint8Array,
  { essence = '', charset }: ContentType,
  format: Format,
): string[] {
  const start = opening(bytes)
  const isJson = format === 'json' || /[/+]json$/.test(essence)
  const isXml = format === 'xml' || /^\0?<\0\?/.test(start)
  const certain = markedEncoding(start) ?? (isJson || isXml ? wideEncoding(start) : undefined)
  if (certain) return [certain]
  const declared = declaredEncoding(start)
  // RFC 2781 lets a bare UTF-16 be big-endian, while TextDecoder takes it as little-endian.
  if (/^utf-?16$/i.test(charset ?? '') && /^\0[^\0]/.test(start)) return ['utf-16be']
  const label = charset ?? declared ?? 'utf-8'
  // ISO-2022-JP has only bytes below 128, so it is always valid UTF-8.
  const prefersUtf8 = (isJson || /^utf-?8$/i.test(declared ?? '')) && !/2022/.test(label)
  return prefersUtf8 ? ['utf-8', label] : [label]
}

/**
 * Whether bytes that would pass as UTF-8 or a code page are really UTF-16 or UTF-32 with no mark.
 * In those, every other byte of alphabetic text is below 9, a range that text has no other use for.
 */
export function isUnmarkedWideText(bytes: Uint8Array, encoding: string): boolean {
  if (/^utf-?32/i.test(encoding) || isUtf16(encoding)) return false
  if (bytes.length < 4 || bytes.length % 2 === 1) return false
  const start = bytes.subarray(0, 256)
  const lowBytes = (parity: number): number =>
    start.filter((byte, index) => byte < 9 && index % 2 === parity).length
  return Math.max(lowBytes(0), lowBytes(1)) > start.length / 4
}

/** The text without its byte-order mark. Throws rather than guess at bytes that do not fit. */
export function decodeText(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true })
  if (decoder.encoding !== 'windows-1252') return decoder.decode(bytes)
  // Unless it is streaming, Node 20.18.3 and many later versions read this encoding as Latin-1,
  // which has no euro sign or curly quotes.
  return decoder.decode(bytes, { stream: true })
}
