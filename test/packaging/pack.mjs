// Packs every package into a folder outside the checkout, and tells the checks what is there.
import { execFile } from 'node:child_process'
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { distributions, umbrella } from '../../scripts/build/layout.mjs'
import { readJson, root } from '../../scripts/lib/workspace.mjs'
import startBrowserHost from '../support/host/setup.mjs'

export default async function pack() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'pikelet-packaging-')))
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

  const packing = distributions.map(async (distribution, index) => {
    const { name, peerDependencies = {} } = readJson(join(distribution.folder, 'package.json'))
    const tarball = join(scratch, `${index}.tgz`)
    await promisify(execFile)(
      process.execPath,
      [join(root, 'scripts/pnpm.mjs'), 'pack', '--out', tarball],
      {
        cwd: distribution.folder,
      },
    )
    const specifiers = distribution.entries.map((entry) =>
      distribution === umbrella ? entry.umbrellaSpecifier : entry.specifier,
    )
    return { name, tarball, specifiers, peers: Object.keys(peerDependencies) }
  })

  process.env.PIKELET_PACKED = JSON.stringify({ scratch, packed: await Promise.all(packing) })
  await startBrowserHost()
}
