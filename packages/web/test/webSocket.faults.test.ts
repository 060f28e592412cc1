import { once } from 'node:events'
import { createServer, type AddressInfo, type Socket } from 'node:net'
import { WebSocket } from 'ws'
import { scope, setClock, setErrorHandler, valueNow } from '@pikelet/core'
import { virtualClock } from '@pikelet/testing'
import { webSocket, type SocketOptions } from '@pikelet/web'
import { constructors, serveSockets } from './support/socketServer.js'
import { until, watch } from './support/watch.js'

const cleanups: (() => unknown)[] = []
let reported: unknown[]
beforeEach(() => {
  reported = []
  cleanups.push(setErrorHandler((error) => reported.push(error)))
})
afterEach(() =>
  cleanups
    .splice(0)
    .reverse()
    .forEach((cleanup) => cleanup()),
)

describe.each(constructors)('with the WebSocket of %s', (_, Constructor) => {
  function connect(url: string, options: SocketOptions = {}) {
    const [socket, close] = scope(() =>
      webSocket(url, { WebSocket: Constructor, minDelay: 2, ...options }),
    )
    cleanups.push(close)
    return { ...socket, close, opened: () => until(() => valueNow(socket.status) === 'open') }
  }

  test('a refused connection counts as a close, once', async () => {
    const server = await serveSockets()
    await server.kill()
    const isRetryable = jest.fn(() => true)
    const socket = connect(server.url, { isRetryable })
    const status = watch(socket.status)
    await until(() => status.values.length > 4)
    await server.start()
    await socket.opened()
    const closes = status.values.filter((now) => now === 'closed')
    expect(isRetryable.mock.calls).toEqual(closes.map(() => [{ code: 1006, reason: '' }]))
  })

  test('a handshake that gets no answer is given up after 10 s, each time', async () => {
    const peers: Socket[] = []
    const server = createServer((peer) =>
      peer.once('data', () => peers.push(peer)).on('error', () => {}),
    )
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const clock = virtualClock()
    cleanups.push(setClock(clock), () => server.close())
    const status = watch(connect(`ws://127.0.0.1:${(server.address() as AddressInfo).port}`).status)
    for (const attempt of [0, 1]) {
      await until(() => peers[attempt])
      clock.advance(9990)
      expect(status.values.at(-1)).toBe('connecting')
      const changes = status.values.length
      clock.advance(15)
      expect(status.values.slice(changes)).toEqual(['closed', 'connecting'])
      await until(() => peers[attempt]!.destroyed)
    }
    status.stop()
  })

  test('the queue counts bytes, and keeps what it has accepted', async () => {
    const server = await serveSockets()
    const { send } = connect(server.url, { maxBufferedBytes: 7 })
    ;['é', Buffer.from('-ab-').subarray(1, 3), new Blob(['cd'])].forEach(send)
    expect(() => send('ef')).toThrow(
      new RangeError('webSocket cannot hold over 7 unsent bytes (maxBufferedBytes)'),
    )
    send('g')
    await until(() => server.received.length === 4 && server.clients().length === 0)
    expect([server.received, reported]).toEqual([['é', 'ab', 'cd', 'g'], []])
  })

  test('a Blob and what follows it arrive though the last observer stops at once', async () => {
    const server = await serveSockets()
    const socket = connect(server.url)
    const status = watch(socket.status)
    await socket.opened()
    ;[new Blob(['blob']), 'text'].forEach(socket.send)
    status.stop()
    await until(() => server.clients().length === 0)
    expect([server.received, reported]).toEqual([['blob', 'text'], []])
  })

  test('sends to a peer that has stopped reading are refused, and the rest arrive later', async () => {
    const server = await serveSockets()
    const socket = connect(server.url, { maxBufferedBytes: 2 ** 20 })
    watch(socket.status)
    await socket.opened()
    server.clients()[0]!.pause()
    let accepted = 0
    expect(() => {
      for (; accepted < 1000; accepted++) socket.send('x'.repeat(2 ** 17))
    }).toThrow(RangeError)
    server.clients()[0]!.resume()
    await until(() => server.received.length === accepted)
    expect(() => socket.send('more')).not.toThrow()
  })
})

test('bytes that had not left when the connection broke are an error', async () => {
  const server = await serveSockets()
  const sockets: WebSocket[] = []
  class Recorded extends WebSocket {
    constructor(url: string) {
      super(url)
      sockets.push(this)
    }
  }
  const socket = webSocket(server.url, { WebSocket: Recorded, isRetryable: () => false })
  const heard = watch(socket.messages)
  await until(() => valueNow(socket.status) === 'open')
  socket.send('hello')
  // A browser's bufferedAmount stays as it was when the connection broke. That of ws is cleared.
  Object.defineProperty(sockets[0], 'bufferedAmount', { value: 5 })
  await server.kill()
  await until(() => heard.ended)
  expect(heard.errors).toMatchObject([{ cause: { bytes: 5 } }, { cause: { code: 1006 } }])
})
