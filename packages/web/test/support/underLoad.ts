/** A program that `limits.test.ts` runs with a small heap: `node underLoad.cjs <load> <url>`. */
import { WebSocket } from 'ws'
import {
  filterE,
  firstToPromise,
  onError,
  onValue,
  receiverE,
  sendEvent,
  toPromise,
  valuesE,
} from '@pikelet/core'
import { getWebServiceObjectE, sendRequest, serverEventsE, webSocket } from '@pikelet/web'
import type { WebRequest } from '@pikelet/web'

const mebibyte = 2 ** 20
const [load, url] = process.argv.slice(2) as [string, string]
const newSocket = () => webSocket(url, { WebSocket: globalThis.WebSocket ?? WebSocket })

async function sendToStalledPeer(message: () => string | Uint8Array<ArrayBuffer>) {
  const { status, send } = newSocket()
  onValue(() => {}, status)
  await firstToPromise(filterE((now) => now === 'open', valuesE(status)))
  for (let count = 0; count < 5_000_000; count++) send(message())
}

function queueRequests(body: () => string) {
  const requests = receiverE<WebRequest>()
  let refusal: unknown
  onError((error) => (refusal = error), getWebServiceObjectE(requests))
  for (let count = 0; count < 20_000 && !refusal; count++) {
    sendEvent({ url, method: 'PUT', body: body(), async: false }, requests)
  }
  throw refusal
}

const loads: Record<string, () => unknown> = {
  body: () => sendRequest({ url }),
  events: () => toPromise(serverEventsE(url)),
  slices() {
    const whole = new Uint8Array(8 * mebibyte).fill(1)
    const { send } = newSocket()
    for (let start = 0; start < whole.length; start += 2 ** 16)
      send(whole.subarray(start, start + 2 ** 16))
  },
  queue() {
    const { send } = newSocket()
    for (let count = 0; count < 1000; count++) send(new Uint8Array(mebibyte).fill(1))
  },
  longMessages: () => sendToStalledPeer(() => new Uint8Array(mebibyte).fill(1)),
  shortMessages: () => sendToStalledPeer(() => 'a short message'),
  shortRequests: () => queueRequests(() => 'a'),
  longRequests: () => queueRequests(() => Buffer.alloc(4 * mebibyte, 'a').toString('latin1')),
}

async function main() {
  const before = process.memoryUsage.rss()
  let peak = before
  const sample = () => (peak = Math.max(peak, process.memoryUsage.rss()))
  setInterval(sample, 5)
  let outcome = 'accepted'
  try {
    await loads[load]!()
  } catch (error) {
    outcome = String(error)
  }
  const grown = (sample() - before) / mebibyte
  process.stdout.write(JSON.stringify({ outcome, grown }), () => process.exit())
}

void main()
