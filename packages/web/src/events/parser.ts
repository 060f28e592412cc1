import { createParser } from 'eventsource-parser'
import { sizeOf } from '../bytes.js'

/** The fields before a blank line. With no `data` they are no event, but their `id` still counts. */
export interface Block {
  readonly id: string | undefined
  readonly event: string
  readonly data: string | undefined
}

export interface ParserListener {
  block(block: Block): void
  retry(ms: number): void
}

/**
 * Gives a function that takes the chunks of an event stream, and returns `false` once an event is
 * longer than `maxBytes`. It feeds eventsource-parser a line at a time, to add three things:
 *
 * - A line that ends in a bare CR is read at once, without waiting to see whether LF follows.
 * - The limit counts the bytes of the whole event, however the network has cut it into chunks.
 * - A block with an `id` and no `data` is reported. The parser would skip it, so every block gets an
 *   extra empty data line, which is taken off again.
 */
export function eventParser(
  maxBytes: number,
  listener: ParserListener,
): (chunk: Uint8Array) => boolean {
  const decoder = new TextDecoder()
  let isAfterCr = false
  let isLineStart = true
  let isLeadingComment = false
  let blockBytes = 0
  let isTooLong = false

  const parser = createParser({
    maxBufferSize: maxBytes,
    onEvent: ({ id, event = 'message', data }) =>
      listener.block({ id, event, data: data === '' ? undefined : data.slice(0, -1) }),
    onRetry: listener.retry,
    onError: ({ type }) => void (isTooLong ||= type === 'max-buffer-size-exceeded'),
  })

  /** Takes a line with its LF, or a part of one. */
  function feed(piece: string): void {
    if (isLineStart && piece === '\n') {
      blockBytes = 0
      return parser.feed('data\n\n')
    }
    // A server may keep a quiet stream alive with comments for ever. They are no part of an event.
    if (isLineStart) isLeadingComment = blockBytes === 0 && piece.startsWith(':')
    if (!isLeadingComment) blockBytes += sizeOf(piece)
    isLineStart = piece.endsWith('\n')
    if (blockBytes > maxBytes) isTooLong = true
    else parser.feed(piece)
  }

  return (chunk) => {
    const text = decoder.decode(chunk, { stream: true })
    const lines = (isAfterCr ? text.replace(/^\n/, '') : text).replace(/\r\n?/g, '\n')
    if (text !== '') isAfterCr = text.endsWith('\r')
    for (const [piece] of lines.matchAll(/[^\n]+\n?|\n/g)) if (!isTooLong) feed(piece)
    return !isTooLong
  }
}
