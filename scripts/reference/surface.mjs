// The public API as data: what each entry point exports, with its documentation and signatures.
import ts from 'typescript'
import { createProgram, exportsOf, exportsOfModule } from '../lib/compiler.mjs'
import { entries } from '../lib/workspace.mjs'
import { documentationOf } from './comments.mjs'

const printer = ts.createPrinter({ removeComments: true })

const inFull =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
  ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType

const onOneLine = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export |declare )+/, '')
    .replace(/\s+/g, ' ')
    .replace(/;( }|$)/g, '$1')

/** The tag that a constructor makes, known by a type such as `HtmlConstructor<'div'>`. */
export function tagOf(declaration) {
  const argument = ts.isVariableDeclaration(declaration) && declaration.type?.typeArguments?.[0]
  return argument?.literal && ts.isStringLiteral(argument.literal)
    ? argument.literal.text
    : undefined
}

function classSignatures(checker, name, symbol) {
  const constructors = checker.getTypeOfSymbol(symbol).getConstructSignatures()
  return [
    ...constructors.map((it) => `new ${name}${checker.signatureToString(it, undefined, inFull)}`),
    ...[...symbol.members.values()]
      .filter(
        (member) => member.flags & ts.SymbolFlags.ClassMember && !/^[_#][a-z]/.test(member.name),
      )
      .flatMap((member) => valueSignatures(checker, `${name}.prototype.${member.name}`, member)),
  ]
}

function valueSignatures(checker, name, symbol) {
  const declaration = symbol.valueDeclaration
  const type = checker.getTypeOfSymbol(symbol)
  const calls = type.getCallSignatures()
  if (calls.length > 0 && !tagOf(declaration)) {
    const lines = calls.map((call) => name + checker.signatureToString(call, undefined, inFull))
    const isFpTs = calls[0].declaration?.getSourceFile().fileName.includes('/node_modules/fp-ts/')
    return isFpTs && lines.length > 3 ? [...lines.slice(0, 3), '// and so on, as in fp-ts'] : lines
  }
  const text = declaration.type
    ? onOneLine(declaration.type)
    : checker.typeToString(type, undefined, inFull)
  return [`${name}: ${text}`]
}

export const declaresType = (node) =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)

function signaturesOf(checker, { name, symbol, isValue }) {
  const types = symbol.declarations
    .filter(declaresType)
    .map((node) => onOneLine(node).replace(node.name.text, () => name))
  if (symbol.flags & ts.SymbolFlags.Class) return classSignatures(checker, name, symbol)
  if (symbol.flags & ts.SymbolFlags.Module) return []
  return isValue ? [...types, ...valueSignatures(checker, name, symbol)] : types
}

function describe(checker, item) {
  const { name, symbol, isValue } = item
  const isNamespace = Boolean(symbol.flags & ts.SymbolFlags.Module)
  const described = {
    name,
    isValue,
    symbol,
    declaration: symbol.valueDeclaration ?? symbol.declarations[0],
    signatures: signaturesOf(checker, item),
    ...documentationOf(item),
  }
  const members = isNamespace ? exportsOfModule(checker, symbol) : []
  return [
    described,
    ...members
      .flatMap((member) => describe(checker, { ...member, name: `${name}.${member.name}` }))
      .map((member) => ({ ...member, isMember: true, category: described.category })),
  ]
}

/** Each entry point as `{ entry, items }`. The members of a namespace are items too. */
export function surface() {
  const program = createProgram()
  const checker = program.getTypeChecker()
  return entries.map((entry) => ({
    entry,
    items: exportsOf(program, entry).flatMap((item) => describe(checker, item)),
  }))
}
