// Shortens the names of private fields, which a user's minifier has to leave alone.
import { join } from 'node:path'
import { filesIn, read } from '../lib/workspace.mjs'

export const privateName = /^_[a-z]/
export const publicName = /^_tag$/

// The letters that minified code uses most come first, because they compress best.
const letters = [...'etorniscfaulhdpvmgwbyxkjqzETORNISCFAULHDPVMGWBYXKJQZ$']
const pairs = letters.flatMap((first) => letters.map((second) => first + second))

/** Every program carries the code in these folders, so their names get the single letters. */
const isInEveryProgram = (file) => /[\\/](engine|nodes|render)[\\/]\w+\.ts$/.test(file)

/**
 * A short name for each private field in a package. A name that the package uses as a property
 * already is never given.
 */
export function shortNames({ folder }) {
  const weights = new Map()
  const taken = new Set()
  for (const file of filesIn(join(folder, 'src'), /\.tsx?$/)) {
    const source = read(file).replace(/^\s*(\/\*[^]*?\*\/|\/\/.*)/gm, '')
    for (const name of source.match(/(?<=(?<!\.)\.)[a-z$]{1,2}\b/gi) ?? []) taken.add(name)
    for (const word of source.match(/[\w$]+/g) ?? [])
      if (privateName.test(word) && !publicName.test(word))
        weights.set(word, (weights.get(word) ?? 0) + (isInEveryProgram(file) ? 100 : 1))
  }
  const free = [...letters, ...pairs].filter((name) => !taken.has(name))
  const heaviestFirst = [...weights.keys()].sort((a, b) => weights.get(b) - weights.get(a))
  return Object.fromEntries(heaviestFirst.map((name, at) => [name, free[at]]))
}
