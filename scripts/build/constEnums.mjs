// esbuild compiles one file at a time, so it cannot see the values of an imported `const enum`.
// The files that import the engine's flags therefore go through the TypeScript compiler first.
import { createProgram } from '../lib/compiler.mjs'

let program

export function withConstEnums(code, id) {
  if (!code.includes("/flags.js'")) return code
  program ??= createProgram({ isolatedModules: false, inlineSourceMap: true, inlineSources: true })
  let emitted
  program.emit(program.getSourceFile(id), (_path, text) => (emitted = text))
  return emitted
}
