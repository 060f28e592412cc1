import { readFile, realpath } from 'node:fs/promises'
import { join, sep } from 'node:path'
import { notFound, send } from './http.mjs'

async function readWithin(folder, path) {
  const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, path))])
  if (!file.startsWith(root + sep)) throw notFound()
  return readFile(file)
}

/** Answers with a file from `folder`. Neither `..` nor a symbolic link leads out of it. */
export async function sendFile(response, folder, path) {
  const name = path.replace(/(?<=^|\/)$/, 'index.html')
  const body = await readWithin(folder, name).catch(() => Promise.reject(notFound()))
  send(response, name, body)
}
