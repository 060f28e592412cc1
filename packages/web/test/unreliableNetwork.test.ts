import { setTimeout as sleep } from 'node:timers/promises'
import { z } from 'zod'
import {
  atomB,
  changes,
  liftB,
  mapB,
  onValue,
  scope,
  setB,
  setErrorHandler,
  snapshotWithE,
  valueNow,
} from '@pikelet/core'
import { latestWebServiceObjectE, resourceB, serverEventsE, webSocket } from '@pikelet/web'
import { countingClock } from './support/clock.js'
import { constructors } from './support/socketServer.js'
import { faults, seeded, serveUnreliably } from './support/unreliableServer.js'
import { until, watch } from './support/watch.js'

const total = 50
const allIds = Array.from({ length: total }, (_, index) => String(index + 1))
const patience = 100
const delays = { minDelay: 1, maxDelay: 10, connectTimeout: patience }
const seeds = (process.env.NETWORK_SEEDS ?? '1,2,3').split(',').map(Number)

function client(url: string, seed: number) {
  const n = atomB(0)
  const request = mapB(
    (n) => ({ url: `${url}/echo`, fields: { n }, schema: z.number(), timeout: patience }),
    n,
  )
  const resource = resourceB(request, { retry: { retries: Infinity, delay: 1 } })
  const shown = watch(liftB((asked, state) => ({ asked, state }), n, resource))
  const latest = watch(
    snapshotWithE(
      (answer, asked) => ({ answer, asked }),
      n,
      latestWebServiceObjectE(changes(request)),
    ),
  )

  const events = watch(
    serverEventsE(`${url}/events`, {
      ...delays,
      event: ['message'],
      idleTimeout: patience,
      isRetryable: ({ kind, status }) =>
        kind === 'network' || kind === 'timeout' || status === 429 || status === 503,
    }),
  )

  const WebSocket = constructors[seed % constructors.length]![1]
  const socket = webSocket(`${url}/socket`, { ...delays, WebSocket })
  const messages = watch(socket.messages)
  onValue(
    (status) => status === 'open' && socket.send(messages.values.at(-1) ?? '0'),
    socket.status,
  )
  return { n, resource, shown, latest, events, messages }
}

test.each(seeds)(
  'requests, events and a socket hold on an unreliable network (seed %d)',
  async (seed) => {
    const clock = countingClock()
    const reported: unknown[] = []
    const restore = setErrorHandler((error) => reported.push(error))
    const server = await serveUnreliably(seed, total)
    const [{ n, resource, shown, latest, events, messages }, close] = scope(() =>
      client(server.url, seed),
    )
    try {
      const random = seeded(seed)
      while (valueNow(n) < total || latest.values.length === 0) {
        setB(valueNow(n) + 1, n)
        if (random(5) === 0) await until(() => valueNow(resource)._tag === 'Success')
        await sleep(random(20))
      }
      await until(
        () =>
          valueNow(resource)._tag === 'Success' && events.ended && messages.values.length >= total,
      )

      expect(events.values).toEqual(allIds.map((id) => ({ event: 'message', id, data: `é${id}` })))
      expect(messages.values).toEqual(allIds)
      for (const { asked, state } of shown.values) {
        if (state._tag !== 'Loading') expect(state).toEqual({ _tag: 'Success', value: asked })
      }
      for (const { answer, asked } of latest.values) expect(answer).toBe(asked)
      for (const met of Object.values(server.met)) expect(new Set(met)).toEqual(new Set(faults))
      expect([events.errors, shown.errors]).toEqual([[], []])

      // One more request is in flight as the scope closes.
      setB(0, n)
      await sleep(random(5))
      close()
      await until(() => server.connections() === 0)
      expect([clock.pending(), reported]).toEqual([0, []])
    } finally {
      close()
      restore()
      await server.close()
    }
  },
)
