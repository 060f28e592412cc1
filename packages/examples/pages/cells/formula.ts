// Turns the text of a cell into a function. It knows nothing of dependencies or cycles.
import { aggregates, operators, scalars, toNumber, type Value } from './functions.js'
import { isName, range } from './names.js'

/** Works out a value, and asks `read` for each cell that it needs. */
export type Formula = (read: (name: string) => Value) => Value

const isNumeral = (text: string) => /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)
const TOKEN = /"[^"]*"|[\d.]+(e[+-]?\d+)?|[a-z]\w*|<=|>=|<>|\S/gi

function finite(value: Value) {
  if (typeof value === 'string' || Number.isFinite(value)) return value
  throw new RangeError('The result is too large, or is no real number.')
}

/** Text that starts with `=` is an expression. Throws a `SyntaxError` if that is malformed. */
export function parse(text: string): Formula {
  const source = text.trim()
  if (!source.startsWith('=')) return () => (isNumeral(source) ? finite(Number(source)) : source)

  const tokens = (source.slice(1).match(TOKEN) ?? []).map((token) =>
    token.startsWith('"') ? token : token.toUpperCase(),
  )
  const unexpected = (token?: string) =>
    new SyntaxError(token ? `“${token}” is out of place.` : 'The formula ends too soon.')
  const accept = (token: string) => tokens[0] === token && tokens.shift() !== undefined

  function expect(token: string) {
    if (!accept(token)) throw unexpected(tokens[0])
  }

  function cellName(token = tokens.shift()) {
    if (!token) throw unexpected()
    if (!isName(token)) throw new SyntaxError(`There is no cell ${token}.`)
    return token
  }

  function expression(level = 0): Formula {
    const table = operators[level]
    if (!table) return operand()
    let formula = expression(level + 1)
    for (let apply; (apply = table[tokens[0] ?? '']);) {
      tokens.shift()
      const [f, left, right] = [apply, formula, expression(level + 1)]
      formula = (read) => finite(f(left(read), right(read)))
    }
    return formula
  }

  function operand(): Formula {
    const token = tokens.shift()
    if (!token) throw unexpected()
    if (isNumeral(token)) return () => finite(Number(token))
    if (/^".*"$/.test(token)) return () => token.slice(1, -1)
    if (token === '-' || token === '+') {
      const inner = operand()
      return (read) => (token === '-' ? -1 : 1) * toNumber(inner(read))
    }
    if (token === '(') return before(')')
    if (!/^[A-Z]/.test(token)) throw unexpected(token)
    if (accept('(')) return call(token)
    const name = cellName(token)
    return (read) => read(name)
  }

  function before(closer: string) {
    const formula = expression()
    expect(closer)
    return formula
  }

  /** An argument, or one for each cell of a range. */
  function argument(): Formula[] {
    if (tokens[1] !== ':') return [expression()]
    const from = cellName()
    expect(':')
    return range(from, cellName()).map((name) => (read) => read(name))
  }

  function call(name: string): Formula {
    if (name === 'IF') {
      // Only the chosen branch is read, so only its cells are dependencies.
      const [test, then, otherwise] = [before(','), before(','), before(')')]
      return (read) => (toNumber(test(read)) ? then(read) : otherwise(read))
    }
    const scalar = scalars[name]
    if (scalar) {
      const inner = before(')')
      return (read) => finite(scalar(toNumber(inner(read))))
    }
    const aggregate = aggregates[name]
    if (!aggregate) throw new SyntaxError(`There is no function ${name}.`)
    const inners = argument()
    while (accept(',')) inners.push(...argument())
    expect(')')
    return (read) =>
      finite(aggregate(inners.map((it) => it(read)).filter((it) => typeof it === 'number')))
  }

  const formula = expression()
  if (tokens.length > 0) throw unexpected(tokens[0])
  return formula
}
