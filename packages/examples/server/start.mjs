// Serves the site on loopback, and prints its address.
//
//     [PORT=4680] node packages/examples/server/start.mjs [folder of the API reference]
import { createServer } from 'node:http'
import { gallery } from './gallery.mjs'
import { listen } from './listen.mjs'
import { siteSources } from './site.mjs'

try {
  const listener = await gallery(await siteSources(process.argv[2]))
  const address = await listen(createServer(listener), { chosen: process.env.PORT, usual: 4680 })
  console.log(`The Pikelet site is at ${address}`)
} catch (error) {
  console.error(`The site could not start: ${error.message}`)
  process.exitCode = 1
}
