import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startGallery, type RunningGallery } from './gallery.js'

jest.setTimeout(60_000)

let folder: string
let gallery: RunningGallery
const port = () => new URL(gallery.address).port
const ask = (path: string, init?: RequestInit) => fetch(gallery.address + path, init)

/** Sends `text` as it is, where `fetch` would tidy or refuse it. */
async function sendRaw(text: string) {
  const socket = connect(Number(port()), '127.0.0.1')
  socket.write(text)
  return (await socket.toArray()).join('')
}
const getRaw = (target: string) =>
  sendRaw(`GET ${target} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n`)

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'gallery-'))
  mkdirSync(join(folder, 'reference'))
  writeFileSync(join(folder, 'reference/index.html'), 'The reference')
  writeFileSync(join(folder, 'reference/$B.html'), 'A short name')
  writeFileSync(join(folder, 'reference-outside.txt'), 'Outside')
  symlinkSync(join(folder, 'reference-outside.txt'), join(folder, 'reference/link.txt'))
  gallery = await startGallery({ args: [join(folder, 'reference')] })
})

afterAll(async () => {
  await gallery.stop()
  rmSync(folder, { recursive: true })
})

test('it serves the reference, and adds a missing closing slash', async () => {
  const response = await ask('reference')
  expect([response.url, await response.text()]).toEqual([
    `${gallery.address}reference/`,
    'The reference',
  ])
  expect(await (await ask('reference/%24B.html')).text()).toBe('A short name')
})

test('it says how to build a reference that is missing', async () => {
  const other = await startGallery({ args: [join(folder, 'missing')] })
  const text = await fetch(`${other.address}reference/`)
    .then((response) => response.text())
    .finally(other.stop)
  expect(text).toContain('npm run reference')
})

test.each(['', 'clock/', 'reference/', 'nowhere'])('"/%s" carries the policy', async (path) => {
  expect((await ask(path)).headers.get('content-security-policy')).toBe("default-src 'self'")
})

test.each([
  '/reference/../reference-outside.txt',
  '/reference/..%2Freference-outside.txt',
  '/reference/%2e%2e%2freference-outside.txt',
  '/reference/link.txt',
  '/reference/index.html%00',
  '/assets/..%2Fpackage.json',
  '/clock/..%2F..%2Fpackage.json',
  '/draft/server.mjs',
  '/constructor/',
  '//clock/',
])('%s is not found', async (target) => {
  expect(await getRaw(target)).toMatch(/^HTTP\/1.1 404/)
})

test('it survives malformed and abandoned requests', async () => {
  expect(await getRaw('/%E0%A4%A')).toMatch(/^HTTP\/1.1 400/)
  expect(await getRaw('*')).toMatch(/^HTTP\/1.1 400/)
  expect(await sendRaw('nonsense\r\n\r\n')).toMatch(/^HTTP\/1.1 400/)

  const socket = connect(Number(port()), '127.0.0.1').resume()
  socket.end(
    'POST /draft/text HTTP/1.1\r\nHost: localhost\r\n' +
      'Content-Type: application/json\r\nContent-Length: 99\r\n\r\n{"te',
  )
  await once(socket, 'close')
  expect((await ask('')).status).toBe(200)
})

test.each([
  ['broken JSON', 400, 'application/json', '{"text'],
  ['no text', 400, 'application/json', 'null'],
  ['another type', 415, 'text/plain', '{"text":"x"}'],
  ['too much text', 413, 'application/json', JSON.stringify({ text: 'x'.repeat(1 << 20) })],
])('a draft with %s gets %i, and is not kept', async (_, status, type, body) => {
  const response = await ask('draft/text', {
    method: 'POST',
    headers: { 'content-type': type },
    body,
  })
  expect(response.status).toBe(status)
  expect(await (await ask('draft/text')).json()).toBe('')
})

test('it says what is wrong with PORT', async () => {
  await expect(startGallery({ port: port() })).rejects.toThrow(/Exit 1: .*port \d+ is taken/)
  await expect(startGallery({ port: 'eighty' })).rejects.toThrow(/Exit 1: .*PORT must be a number/)
})

test('with no PORT, it takes a free port if the usual one is taken', () => {
  const script = `
    import { createServer } from 'node:http'
    import { listen } from '../server/listen.mjs'
    const server = createServer()
    console.log(await listen(server, { usual: ${port()} }))
    server.close()`
  const said = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: __dirname,
  })
  const address = new URL(String(said))
  expect(address.hostname).toBe('127.0.0.1')
  expect(address.port).not.toBe(port())
})

test("a page's bundle is stale once a file that it imports has been edited, and not before", () => {
  const page = join(folder, 'page')
  mkdirSync(page)
  writeFileSync(join(page, 'main.ts'), `import './word.ts'`)
  writeFileSync(join(page, 'word.ts'), `console.log('before')`)
  const script = `
    import { writeFileSync } from 'node:fs'
    import { setTimeout } from 'node:timers/promises'
    import { bundle } from '../server/bundle.mjs'
    await setTimeout(100)
    const { isStale } = await bundle(process.argv[1])
    const before = isStale()
    writeFileSync(process.argv[1] + '/word.ts', "console.log('after')")
    console.log(JSON.stringify([before, isStale()]))`
  const said = execFileSync(process.execPath, ['--input-type=module', '-e', script, page], {
    cwd: __dirname,
  })
  expect(JSON.parse(String(said))).toEqual([false, true])
})
