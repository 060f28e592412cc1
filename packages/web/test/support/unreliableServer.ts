import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { WebSocketServer, type WebSocket } from 'ws'

/** A function that gives a whole number below its argument. The same seed gives the same numbers. */
export function seeded(seed: number) {
  let state = seed * 7919
  return (limit: number) => (state = (state * 48_271) % 2_147_483_647) % limit
}

export const faults = ['429', '503', 'reset', 'stall', 'restart'] as const

/**
 * A real server that fails every other connection, and cuts most others short. Each service meets
 * every fault in turn, in an order that the seed decides.
 *
 * - `/echo?n=7` answers 7, after a while.
 * - `/events` sends the ids after `Last-Event-ID`, up to `total`, and then answers 204.
 * - A WebSocket takes the last id that its client has, and sends those after it.
 */
export async function serveUnreliably(seed: number, total: number) {
  const random = seeded(seed)
  const peers = new Set<Socket>()
  const met: Record<string, string[]> = { '/echo': [], '/events': [], '/socket': [] }
  const visits: Record<string, number> = {}
  const firstFault = random(faults.length)
  let restarting: Promise<unknown> | undefined

  async function restart() {
    server.close()
    for (const peer of peers) peer.destroy()
    await sleep(5 + random(20))
    await once(server.listen(port, '127.0.0.1'), 'listening')
    restarting = undefined
  }

  /** Says whether it has dealt with the request by failing it. */
  function misbehave({ url, socket }: IncomingMessage) {
    const path = url!.split('?')[0]!
    visits[path] = (visits[path] ?? 0) + 1
    if (visits[path] % 2 === 0) return false
    const fault = faults[(firstFault + met[path]!.length) % faults.length]!
    met[path]!.push(fault)
    if (fault === 'reset') socket.resetAndDestroy()
    else if (fault === 'restart') restarting ??= restart()
    else if (fault === 'stall') socket.resume().on('end', () => socket.destroy())
    else
      socket.end(
        `HTTP/1.1 ${fault} No\r\nRetry-After: 0\r\nContent-Length: 0\r\nConnection: close\r\n\r\n`,
      )
    return true
  }

  /** A few of the ids after `last`. */
  const idsAfter = (last: number) =>
    Array.from({ length: Math.min(1 + random(8), total - last) }, (_, index) => last + 1 + index)

  async function echo(request: IncomingMessage, response: ServerResponse) {
    await sleep(random(15))
    response.end(request.url!.split('=')[1])
  }

  async function sendEvents({ headers, socket }: IncomingMessage, response: ServerResponse) {
    const last = Number(headers['last-event-id'] ?? 0)
    if (last === total) return response.writeHead(204).end()
    response.writeHead(200, { 'content-type': 'text/event-stream' })
    const whole = idsAfter(last)
      .map((id) => `id: ${id}\r\ndata: é${id}\r\n\r\n`)
      .join('')
    // It stops anywhere in the last event, even inside a character.
    let bytes = Buffer.from(whole).subarray(0, Buffer.byteLength(whole) - random(2) * random(20))
    while (bytes.length > 0) {
      const length = 1 + random(60)
      response.write(bytes.subarray(0, length))
      bytes = bytes.subarray(length)
      await sleep(1)
    }
    if (socket.destroyed) return
    return [() => response.end(), () => socket.resetAndDestroy(), () => {}][random(3)]!()
  }

  function sendMessages(client: WebSocket) {
    client.on('error', () => {})
    client.once('message', async (last) => {
      for (const id of idsAfter(Number(last))) client.send(String(id))
      await sleep(random(5))
      if (random(2)) client.terminate()
      else client.close(1012)
    })
  }

  const sockets = new WebSocketServer({ noServer: true })
  const server = createServer((request, response) => {
    response.setHeader('connection', 'close')
    response.setHeader('access-control-allow-origin', '*')
    response.setHeader('access-control-allow-headers', 'last-event-id')
    if (request.method === 'OPTIONS') return void response.end()
    if (misbehave(request)) return
    void (request.url === '/events' ? sendEvents : echo)(request, response)
  })
  server.on('upgrade', (request, socket, head) => {
    if (!misbehave(request)) sockets.handleUpgrade(request, socket, head, sendMessages)
  })
  server.on('connection', (peer) => {
    peer.on('error', () => {}).on('close', () => peers.delete(peer))
    peers.add(peer)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo

  return {
    url: `http://127.0.0.1:${port}`,
    met,
    /** Node's `fetch` may open a spare connection, on which it has sent nothing. */
    connections: () => [...peers].filter((peer) => peer.bytesRead > 0).length,
    async close() {
      await restarting
      server.close()
      for (const peer of peers) peer.destroy()
    },
  }
}
