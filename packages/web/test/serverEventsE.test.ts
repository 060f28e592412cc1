import { EventSource } from 'eventsource'
import { serverEventsE } from '@pikelet/web'
import { serve, serving } from './support/server.js'
import { ended, until, watch } from './support/watch.js'

const sending = (text: string) =>
  serve(({ response }) => {
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write(text)
  })

const mixed =
  'data: one\ndata: é\n\nevent: error\nid: 7\ndata: two\n\nevent: tick\nid: 8\ndata:\n\n'

test.each([
  [undefined, 'one\né'],
  ['tick', ''],
  ['error', 'two'],
])('gives the text of the events named %p', async (event, text) => {
  const seen = watch(serverEventsE((await sending(mixed)).url, { EventSource, event }))
  await until(() => seen.values.length)
  expect(seen).toMatchObject({ values: [text], errors: [], ended: false })
})

test('gives several kinds over one connection', async () => {
  const server = await sending(mixed)
  const seen = watch(serverEventsE(server.url, { EventSource, event: ['tick', 'error', 'open'] }))
  await until(() => seen.values.length === 2)
  expect(seen.values).toEqual([
    { event: 'error', data: 'two', id: '7' },
    { event: 'tick', data: '', id: '8' },
  ])
  expect(server.visits).toHaveLength(1)
})

test('law 14: observers share a connection, which closes with the last', async () => {
  const server = await sending('data: hello\n\n')
  const events = serverEventsE(server.url, { EventSource })
  const both = [watch(events), watch(events)]
  await until(() => both.every((seen) => seen.values.length))
  both.forEach((seen) => seen.stop())
  await until(() => server.visits[0]!.closed)
  expect(server.visits).toHaveLength(1)
})

test('a refusal is an error, then the end', async () => {
  const seen = watch(serverEventsE(await serving('', 'text/plain', 503), { EventSource }))
  expect((await ended(seen)).errors).toMatchObject([
    { kind: 'network', message: expect.stringMatching(/^serverEventsE: gave up.*503/) },
  ])
})

test('law 23: wrong arguments name the operator', () => {
  expect(() => serverEventsE(undefined as never)).toThrow(/^serverEventsE expected url/)
  expect(() => serverEventsE('/feed', { EventSource })).toThrow(/^serverEventsE expected a valid/)
  expect(() => serverEventsE('/feed', 'tick' as never)).toThrow(/^serverEventsE expected an obj/)
})
