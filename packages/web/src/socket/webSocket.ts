import {
  batch,
  detachedScope,
  errorE,
  fromBinderE,
  fromSampleB,
  mapE,
  onCleanup,
  onValue,
} from '@pikelet/core'
import type { Sink, Stop } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { absoluteUrl } from '../absoluteUrl.js'
import { after } from '../after.js'
import { WebServiceError, type WebServiceErrorKind } from '../error.js'
import {
  aBoolean,
  aFunction,
  anAmount,
  aUrl,
  checkSetting,
  checkSettings,
  someData,
  someNames,
} from '../settings.js'
import { pollInterval } from './connection.js'
import { outbox } from './outbox.js'
import { reconnecting, type Link } from './reconnect.js'
import type { Socket, SocketData, SocketOptions, WebSocketLike } from './types.js'

const operator = 'webSocket'

/** Hands core an error that has no stream left to travel on. Core reports it as unhandled. */
const report = (error: unknown): void => void detachedScope(() => onValue(() => {}, errorE(error)))

function socketFactory(url: string | URL, options: SocketOptions): () => WebSocketLike {
  checkSetting(operator, 'url', aUrl, url)
  checkSettings(operator, 'an object of options', options, {
    protocols: someNames,
    binary: aBoolean,
    maxQueued: anAmount,
    maxBufferedBytes: anAmount,
    connectTimeout: anAmount,
    minDelay: anAmount,
    maxDelay: anAmount,
    isRetryable: aFunction,
    WebSocket: aFunction,
  })
  const address = absoluteUrl(operator, url, ['ws:', 'wss:', 'http:', 'https:'])
  const Constructor: SocketOptions['WebSocket'] = options.WebSocket ?? globalThis.WebSocket
  if (!Constructor) {
    throw new TypeError(`${operator} found no WebSocket here. Pass one in the option { WebSocket }`)
  }
  return () => new Constructor(address.replace(/^http/, 'ws'), [options.protocols ?? []].flat())
}

/**
 * A WebSocket that connects again when it is cut off, waiting longer after each failure.
 *
 * It is connected while something observes `messages` or `status`. It also connects to deliver what
 * you `send`, for as long as its scope is open.
 *
 * Messages wait in order while it is not open. Past `maxQueued` messages or `maxBufferedBytes`,
 * `send` throws a `RangeError`. Messages that still wait when the socket is released, or gives up,
 * are the `cause` of an error.
 *
 * @example
 * const chat = webSocket('wss://chat.example/lobby')
 * const isOnline = pipe(chat.status, mapB((status) => status === 'open'))
 * pipe(chat.messages, log('heard'))
 * chat.send('Hello')
 * @category Live data
 */
export function webSocket(
  url: string | URL,
  options?: SocketOptions & { readonly binary?: false },
): Socket<string>
export function webSocket(url: string | URL, options: SocketOptions): Socket<string | ArrayBuffer>
export function webSocket(url: string | URL, options: SocketOptions = {}): Socket<unknown> {
  const createSocket = socketFactory(url, options)
  const queue = outbox(options)
  let link: Link | undefined
  /** Keeps the socket connected until what was queued has left. */
  let queueHold: Stop | undefined
  let stopPolling: Stop | undefined
  let notifyStatus: (() => void) | undefined
  let isScopeOpen = true
  let hasGivenUp = false

  const failure = (kind: WebServiceErrorKind, problem: string, cause: unknown): WebServiceError =>
    new WebServiceError(`${operator}: ${url} ${problem}`, { kind, request: { url }, cause })

  const abandonQueue = (): WebServiceError =>
    failure('network', `was closed with messages unsent: ${queue.length()}`, queue.takeAll())

  function connect(sink: Sink<unknown>): () => void {
    let isAwake = true
    link = reconnecting(createSocket, options, {
      message: (data) => sink.next(data),
      statusChanged() {
        queue.flush(link?.connection())
        releaseWhenSent()
        notifyStatus?.()
      },
      lost(bytes) {
        const error = failure('network', `was cut off with bytes unsent: ${bytes}`, { bytes })
        if (isAwake) sink.error(error)
        else report(error)
      },
      gaveUp(problem, cause) {
        hasGivenUp = true
        batch(() => {
          if (problem) sink.error(failure('network', `gave up: ${problem}`, cause))
          if (queue.length() > 0) sink.error(abandonQueue())
          sink.end()
          notifyStatus?.()
        })
      },
    })
    return () => {
      isAwake = false
      stopPolling?.()
      link?.close()
      link = undefined
      if (queue.length() > 0) throw abandonQueue()
    }
  }

  function expectText(data: unknown): unknown {
    if (typeof data === 'string') return data
    throw failure('parse', 'sent a binary message. Pass { binary: true }', data)
  }

  const received = fromBinderE(connect)
  const messages = options.binary ? received : mapE(expectText, received)
  const hold = (): Stop => detachedScope(() => onValue(() => {}, received))[1]

  const status = fromSampleB(
    () => link?.status() ?? 'closed',
    (notify) => {
      const release = hold()
      notifyStatus = notify
      return () => {
        notifyStatus = undefined
        release()
      }
    },
  )

  function releaseQueueHold(): void {
    const release = queueHold
    queueHold = undefined
    stopPolling?.()
    release?.()
  }

  /** Waits for the platform's buffer too, so that a later message cannot overtake what is in it. */
  function releaseWhenSent(): void {
    stopPolling?.()
    if (!queueHold || queue.length() > 0) return
    if (link?.connection()?.buffered().bytes) stopPolling = after(pollInterval, releaseWhenSent)
    else releaseQueueHold()
  }

  function send(data: SocketData): void {
    checkSetting(operator, 'a message', someData, data)
    if (queue.trySend(data, link?.connection())) return
    if (hasGivenUp || !(isScopeOpen || link)) {
      const problem = hasGivenUp ? 'it has given up' : 'its scope has closed'
      throw failure('network', `cannot send: ${problem}`, [data])
    }
    queue.add(data)
    if (isScopeOpen) queueHold ??= hold()
  }

  onCleanup(() => {
    isScopeOpen = false
    releaseQueueHold()
  })

  return Object.freeze({
    messages: describedAs('webSocket.messages', [url], messages),
    status: describedAs('webSocket.status', [url], status),
    send,
  })
}
