import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { WebSocket, WebSocketServer } from 'ws'
import type { SocketOptions } from '@pikelet/web'

/** The clients to test with. Node has its own from version 22. */
export const constructors = Object.entries<SocketOptions['WebSocket']>({
  ws: WebSocket,
  Node: globalThis.WebSocket,
}).filter(([, Constructor]) => Constructor)

const killers: (() => Promise<void>)[] = []
afterEach(() => Promise.all(killers.splice(0).map((kill) => kill())))

/** A real WebSocket server that echoes, and can be killed and restarted on the same port. */
export async function serveSockets({ isReading = true } = {}) {
  const received: string[] = []
  const paths: string[] = []
  let server: WebSocketServer
  let port = 0

  async function start() {
    server = new WebSocketServer({ host: '127.0.0.1', port })
    server.on('connection', (client, request) => {
      paths.push(request.url!)
      if (!isReading) client.pause()
      client.on('message', (data, binary) => {
        received.push(String(data))
        client.send(data, { binary })
      })
    })
    await once(server, 'listening')
    port = (server.address() as AddressInfo).port
  }

  /** No closing handshake: the connections are just cut. */
  function kill() {
    for (const client of server.clients) client.terminate()
    return new Promise<void>((resolve) => server.close(() => resolve()))
  }

  await start()
  killers.push(kill)
  const clients = () => [...server.clients]
  return { url: `ws://127.0.0.1:${port}`, received, paths, clients, start, kill }
}
