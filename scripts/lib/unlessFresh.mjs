import { createHash } from 'node:crypto'
import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { filesIn, packages, read, root, write } from './workspace.mjs'

const inputs = [
  ...packages.flatMap(({ folder }) => filesIn(join(folder, 'src'), /\.tsx?$/)),
  ...filesIn(join(root, 'packages/internal/src'), /\.ts$/),
  ...filesIn(join(root, 'scripts'), /\.(mjs|md|css)$/),
  ...filesIn(join(root, 'packages/examples/server'), /\.mjs$/),
  ...['rollup.config.mjs', 'tsconfig.base.json', 'pnpm-lock.yaml'].map((file) => join(root, file)),
]

/** Has `make` write the folders `outputs` anew, unless no source has changed since it last did. */
export async function unlessFresh(name, outputs, make) {
  const digest = inputs
    .reduce((hash, path) => hash.update(path).update(read(path)), createHash('sha256'))
    .digest('hex')
  const stamp = join(root, `build/${name}.sha256`)
  if ([stamp, ...outputs].every(existsSync) && read(stamp) === digest) return

  // Standard output is left to `npm pack --json`, which builds first.
  console.error(`Building the ${name}`)
  for (const path of [stamp, ...outputs]) rmSync(path, { recursive: true, force: true })
  await make()
  write(stamp, digest)
}
