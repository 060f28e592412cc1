// The code that heads an export in the reference.
import { format } from 'prettier'
import ts from 'typescript'
import { declaresType } from './surface.mjs'

const printWidth = 88

/** Breaks a long signature over lines. Prettier needs a declaration, so it is given a stand-in. */
async function wrap(signature) {
  const [, name, rest] = /^([\w$. ]+)([<(:].*)/.exec(signature) ?? []
  if (signature.length <= printWidth || !name) return signature
  const standIn = `${rest.startsWith(':') ? 'let' : 'function'} _`.padEnd(name.length, '_')
  const options = { parser: 'typescript', semi: false, singleQuote: true, printWidth }
  return name + (await format(standIn + rest, options)).slice(standIn.length).trimEnd()
}

/** The comment on the member of a class that `signature` declares. */
function memberComment({ symbol }, signature) {
  const member = symbol.members?.get(/\.prototype\.(\w+)/.exec(signature)?.[1])
  const text = ts.displayPartsToString(member?.getDocumentationComment())
  return text ? [`/** ${text} */`] : []
}

/** A type is shown as it is written, with the comments on its members. */
export async function listingOf(item) {
  const types = item.symbol.declarations.filter(declaresType)
  const lines = types.map((node) =>
    node
      .getText()
      .replace(/^export /, '')
      .replace(node.name.text, () => item.name),
  )
  for (const signature of item.signatures.slice(types.length)) {
    lines.push(...memberComment(item, signature), await wrap(signature))
  }
  return lines.join('\n').replace(/\{@link ([^}]+)\}/g, '`$1`')
}
