// What the TypeScript compiler knows about the packages.
import { join } from 'node:path'
import ts from 'typescript'
import { entries, readJson, root } from './workspace.mjs'

export const baseOptions = {
  ...ts.convertCompilerOptionsFromJson(
    readJson(join(root, 'tsconfig.base.json')).compilerOptions,
    root,
  ).options,
  pathsBasePath: root,
}

/** A host that serves `virtualFiles`, and parses each file once. */
export function cachingHost(virtualFiles = new Map()) {
  const host = ts.createCompilerHost(baseOptions)
  const { fileExists, getSourceFile, readFile } = host
  const parsed = new Map()
  host.fileExists = (path) => virtualFiles.has(path) || fileExists(path)
  host.readFile = (path) => virtualFiles.get(path) ?? readFile(path)
  host.getSourceFile = (path, ...rest) => {
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, ...rest))
    return parsed.get(path)
  }
  return host
}

/** A program of every entry point. */
export const createProgram = (options, host) =>
  ts.createProgram(
    entries.map((entry) => entry.source),
    { ...baseOptions, ...options },
    host,
  )

/** What an entry point exports, each name with the symbol that it finally stands for. */
export function exportsOf(program, entry) {
  const checker = program.getTypeChecker()
  return exportsOfModule(checker, checker.getSymbolAtLocation(program.getSourceFile(entry.source)))
}

export function exportsOfModule(checker, module) {
  return checker.getExportsOfModule(module).map((exported) => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
    const isTypeOnly = exported.declarations.some(ts.isTypeOnlyExportDeclaration)
    const isValue = Boolean(symbol.flags & ts.SymbolFlags.Value) && !isTypeOnly
    return { name: exported.name, exported, symbol, isValue }
  })
}
