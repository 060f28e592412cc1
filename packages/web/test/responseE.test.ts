import { responseE } from '@pikelet/web'
import { serve } from './support/server.js'
import { ended, until, watch } from './support/watch.js'

const answering = (status: number) =>
  serve(({ response }) => response.writeHead(status, { ETag: '"7"' }).end('[1]'))

test('gives the status, the headers and the parsed body', async () => {
  const { url } = await answering(201)
  const { values } = await ended(watch(responseE({ url, response: 'json' })))
  expect(values).toEqual([{ status: 201, headers: expect.any(Headers), body: [1] }])
  expect(values[0]!.headers.get('etag')).toBe('"7"')
})

test('a failure has the headers too', async () => {
  const { values, errors } = await ended(watch(responseE({ url: (await answering(412)).url })))
  expect([values, errors[0]!.status, errors[0]!.headers!.get('etag')]).toEqual([[], 412, '"7"'])
})

test('law 14: stopping aborts the request', async () => {
  const server = await serve()
  const seen = watch(responseE({ url: server.url }))
  const visit = await server.visitTo('/')
  seen.stop()
  await until(() => visit.closed)
})
