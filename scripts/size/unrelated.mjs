// Finds imports that bring along an operator or a tag that has nothing to do with them.
import ts from 'typescript'
import { tagOf } from '../reference/surface.mjs'

/** Outside core an export is assembled from operators. `circuit` needs the most. */
const mostOperators = 15

const isOperator = ({ name }) => /[a-z][EB]$/.test(name)

/** The path and the text of each module in a bundle. esbuild heads each text with its path. */
function modulesOf(code) {
  const parts = code.split(/^\/\/ \S*dist\/esm\/(\S+)\.js$/m).slice(1)
  return parts.flatMap((part, index) => (index % 2 === 0 ? [[part, parts[index + 1]]] : []))
}

/** The other exports that are defined in the bundle of `it`. */
function broughtBy(it, imports) {
  const defined = new Set()
  for (const [path, text] of modulesOf(it.code)) {
    const names = text.match(/(?<=^(?:var|class|(?:async )?function) )[\w$]+/gm) ?? []
    // esbuild numbers a name that it meets twice.
    for (const name of names) {
      defined.add(`${path} ${name}`).add(`${path} ${name.replace(/\d$/, '')}`)
    }
  }
  return imports.filter((other) => other !== it && defined.has(`${moduleOf(other)} ${other.name}`))
}

const moduleOf = ({ declaration }) =>
  declaration.getSourceFile().fileName.replace(/.*\/packages\/([^/]+)\/src(\/.+)\.tsx?$/, '$1$2')

/** Whether the definition of `it`, or a private helper beside it, names `other`. */
function isDefinedFrom({ declaration }, other) {
  const isPrivate = (statement) => !/^(import|export)\b/.test(statement.getText())
  const names = (node) =>
    ts.isIdentifier(node) ? node.text === other.name : ts.forEachChild(node, names)
  return [declaration, ...declaration.getSourceFile().statements.filter(isPrivate)].some(names)
}

/** Whether `it` is a view, such as the inspector's panel, whose own package calls `tag`. */
function isWrittenWith({ code, entry }, tag) {
  const call = new RegExp(`(?<!\\w)${tag.name}\\(`)
  return (
    entry.packageName !== tag.entry.packageName &&
    modulesOf(code).some(([path, text]) => path.startsWith(entry.packageName) && call.test(text))
  )
}

function strays(it, brought) {
  const tags = [it, ...brought].filter(
    (each) => tagOf(each.declaration) && !isWrittenWith(it, each),
  )
  if (new Set(tags.map(({ declaration }) => tagOf(declaration))).size > 1) return tags

  const operators = brought.filter(isOperator)
  if (it.entry.packageName !== 'core') return operators.length > mostOperators ? operators : []
  return operators.filter(
    (operator) =>
      ![it, ...brought].some((user) => user !== operator && isDefinedFrom(user, operator)),
  )
}

export const unrelatedImports = (imports) =>
  imports.flatMap((it) => {
    const names = strays(it, broughtBy(it, imports)).flatMap((other) =>
      other === it ? [] : other.name,
    )
    return names.length > 0
      ? `${it.name}, of ${it.entry.specifier}, brings ${names.join(', ')}.`
      : []
  })
