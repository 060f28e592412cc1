import { onCleanup, scope } from '@pikelet/core'
import { sendRequest } from '@pikelet/web'
import { serve, serving } from './support/server.js'

test('a save that starts as its scope closes still arrives', async () => {
  const server = await serve(({ response }) => response.end('saved'))
  const saves: Promise<string>[] = []
  const save = (body: string) =>
    saves.push(sendRequest({ url: server.url, method: 'put', body, timeout: 60_000 }))
  const [, close] = scope(() => {
    save('open')
    onCleanup(() => save('closing'))
  })
  close()
  expect(await Promise.all(saves)).toEqual(['saved', 'saved'])
  expect(server.visits.map(({ request, body }) => `${request.method} ${body}`).sort()).toEqual([
    'PUT closing',
    'PUT open',
  ])
})

test('the timeout outlives the scope too', async () => {
  const { url } = await serve()
  const [saved, close] = scope(() => sendRequest({ url, timeout: 5 }))
  close()
  await expect(saved).rejects.toMatchObject({ kind: 'timeout' })
})

test('a failure rejects', async () => {
  const url = await serving('No', 'text/plain', 409)
  await expect(sendRequest({ url })).rejects.toMatchObject({
    kind: 'status',
    status: 409,
    body: 'No',
  })
})

test('law 23: a malformed request throws at the call', () => {
  expect(() => sendRequest({} as never)).toThrow(/^sendRequest expected url/)
  expect(() => sendRequest({ url: 'http://127.0.0.1/', method: 'GET', body: 'a' })).toThrow(
    /^sendRequest cannot send GET/,
  )
})
