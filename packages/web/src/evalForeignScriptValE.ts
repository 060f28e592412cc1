import { flatMapE, fromBinderE, isEventStream, type EventStream, type Sink } from '@pikelet/core'
import { describedAs, wrongArgument } from '@pikelet/core/extend'
import { isOrdinaryObject } from '../../internal/src/isOrdinaryObject.js'
import { WebServiceError, type WebServiceErrorKind } from './error.js'
import { conclude } from './outcome.js'
import { aText, aUrl, checkSetting, classOf } from './settings.js'

/**
 * A script to run, and the global that it sets.
 *
 * @category Requests
 */
export interface ScriptRequest {
  /** Under Trusted Types, pass a `TrustedScriptURL` from your own policy. */
  readonly url: string | URL
  /** A name, or a path such as `feed.posts`. */
  readonly globalArg: string
}

const operator = 'evalForeignScriptValE'

const isTrusted = (url: unknown): boolean => classOf(url) === 'TrustedScriptURL'

function checkRequest(request: ScriptRequest): void {
  if (!isOrdinaryObject(request)) throw wrongArgument(operator, '{ url, globalArg }', request)
  if (!isTrusted(request.url)) checkSetting(operator, 'url', aUrl, request.url)
  checkSetting(operator, 'globalArg', aText, request.globalArg)
  if (typeof document === 'undefined') {
    throw new TypeError(`${operator} needs a document to load a script in, and there is none here`)
  }
}

const readGlobal = (path: string): unknown =>
  path.split('.').reduce<unknown>((owner, key) => Reflect.get(Object(owner), key), window)

function load(request: ScriptRequest, sink: Sink<unknown>): () => void {
  const { url, globalArg } = request
  const script = document.createElement('script')
  const listening = new AbortController()
  const { signal } = listening

  function fail(kind: WebServiceErrorKind, problem: string, details?: { cause: unknown }): void {
    const message = `${operator}: ${url} ${problem}`
    conclude(sink, { error: new WebServiceError(message, { kind, request, ...details }) })
  }

  // A script that throws still fires `load`, and the global may hold an earlier script's value.
  function onThrow(event: ErrorEvent): void {
    if (document.currentScript !== script) return
    event.preventDefault()
    fail('parse', `did not run: ${event.message}`, { cause: event.error })
  }

  // `load` comes straight after the script has run, so no other script can have set the global.
  function onLoad(): void {
    const value = readGlobal(globalArg)
    if (value === undefined) fail('parse', `did not set the global ${globalArg}`)
    else conclude(sink, { value })
  }

  script.src = isTrusted(url) ? (url as string) : String(url)
  script.addEventListener('load', onLoad, { signal })
  script.addEventListener('error', () => fail('network', 'could not be loaded'), { signal })
  window.addEventListener('error', onThrow, { signal })
  document.head.append(script)
  return () => {
    listening.abort()
    script.remove()
    // A removed script still runs when it arrives, unless it has moved to another document.
    document.implementation.createHTMLDocument().adoptNode(script)
  }
}

/**
 * Loads each `url` as a script, gives the value of the global `globalArg` once it has run, and
 * removes the tag. A script that does not load, throws, or leaves the global undefined is an error
 * event. The script can do anything your page can, so use only addresses that you trust, and prefer
 * {@link getForeignWebServiceObjectE} where the service allows CORS.
 *
 * @example
 * const feeds = receiverE<ScriptRequest>()
 * const posts = pipe(feeds, evalForeignScriptValE)
 * sendEvent({ url: 'https://feeds.example/posts.js', globalArg: 'posts' }, feeds)
 * @category Requests
 */
export function evalForeignScriptValE(requests: EventStream<ScriptRequest>): EventStream<unknown> {
  if (!isEventStream(requests)) throw wrongArgument(operator, 'an EventStream', requests)
  const values = flatMapE((request: ScriptRequest) => {
    checkRequest(request)
    return fromBinderE((sink) => load(request, sink))
  }, requests)
  return describedAs(operator, [requests], values)
}
