/** Whether an error says only that the work was aborted, or that a Node stream was destroyed. */
export function isAbort(error: unknown): boolean {
  const { name, code } = Object(error) as Record<string, unknown>
  return name === 'AbortError' || code === 'ERR_STREAM_PREMATURE_CLOSE'
}
