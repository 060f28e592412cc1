import { aFunction } from '../define/checks.js'
import { useErrorHandler } from '../engine/errors.js'
import type { Stop } from '../engine/stop.js'
import { override } from './override.js'

const handlers: Array<[(error: unknown) => void]> = []

/**
 * Sends every unhandled error to `handler`. Without a handler, such an error is thrown from the
 * call that began the step. The returned `Stop` puts the previous handler back.
 *
 * @example
 * const reported: unknown[] = []
 * const restore = setErrorHandler((error) => reported.push(error))
 * sendError('offline', receiverE())
 * restore()
 * reported // => ['offline']
 * @category Errors
 */
export function setErrorHandler(handler: (error: unknown) => void): Stop {
  return override(handlers, aFunction(handler, 'setErrorHandler'), useErrorHandler)
}
