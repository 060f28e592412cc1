import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { serve } from './support/server.js'
import { serveSockets } from './support/socketServer.js'

jest.setTimeout(120_000)
const folder = mkdtempSync(join(tmpdir(), 'pikelet-limits-'))
const program = join(folder, 'underLoad.cjs')

beforeAll(() =>
  build({
    entryPoints: [join(__dirname, 'support/underLoad.ts')],
    tsconfig: join(__dirname, '../../../tsconfig.base.json'),
    outfile: program,
    bundle: true,
    platform: 'node',
  }),
)
afterAll(() => rmSync(folder, { recursive: true }))

/** A server that repeats a text for as long as the client reads. */
const endless = (text: string) => async () => {
  const chunk = Buffer.from(text.repeat(2 ** 16 / text.length))
  const { url } = await serve(({ response }) => {
    response.writeHead(200, { 'content-type': 'text/event-stream' })
    const fill = () => {
      while (response.write(chunk));
    }
    response.on('drain', fill)
    fill()
  })
  return url
}
const silent = async () => (await serve()).url
const notReading = async () => (await serveSockets({ isReading: false })).url

// The heap has a hard cap. Buffers lie outside it, so the growth of the whole process is checked too.
test.each([
  ['a body that never ends', 'body', endless('a'), /over 268435456 bytes/, 500],
  ['a line that never ends', 'events', endless('a'), /event of over 16777216 bytes/, 150],
  ['a comment that never ends', 'events', endless(':'), /event of over 16777216 bytes/, 150],
  [
    'an event of endless short lines',
    'events',
    endless('data: a\n'),
    /event of over 16777216 bytes/,
    350,
  ],
  ['128 queued slices of one 8 MiB buffer', 'slices', notReading, /^accepted$/, 40],
  ['a queue of long messages', 'queue', notReading, /^RangeError.* 67108864 unsent bytes/, 200],
  [
    'long messages to a stalled peer',
    'longMessages',
    notReading,
    /^RangeError.* 67108864 unsent bytes/,
    250,
  ],
  [
    'short messages to a stalled peer',
    'shortMessages',
    notReading,
    /^RangeError.* 250000 unsent messages/,
    350,
  ],
  [
    'short requests behind a stalled one',
    'shortRequests',
    silent,
    /^RangeError.* 10000 requests/,
    200,
  ],
  [
    'long requests behind a stalled one',
    'longRequests',
    silent,
    /^RangeError.* 268435456 bytes/,
    700,
  ],
])('%s stays within bounds, in a heap of 256 MiB', async (_, load, server, outcome, mebibytes) => {
  const flags = [
    '--max-old-space-size=256',
    '--max-semi-space-size=8',
    program,
    load,
    await server(),
  ]
  const { stdout } = await promisify(execFile)(process.execPath, flags, { timeout: 100_000 })
  const result = JSON.parse(stdout)
  expect(result.outcome).toMatch(outcome)
  expect(result.grown).toBeLessThan(mebibytes)
})
