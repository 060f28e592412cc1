/** A copy of just the bytes in view, however large the buffer behind them is. */
export const copyOf = (bytes: ArrayBuffer | ArrayBufferView): Uint8Array<ArrayBuffer> =>
  ArrayBuffer.isView(bytes)
    ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength).slice()
    : new Uint8Array(bytes).slice()

/** How many bytes data takes on the wire. Text is counted as UTF-8. */
export function sizeOf(data: string | ArrayBuffer | ArrayBufferView | Blob): number {
  if (typeof data !== 'string') return 'byteLength' in data ? data.byteLength : data.size
  return /[\x80-\uffff]/.test(data) ? new TextEncoder().encode(data).length : data.length
}
