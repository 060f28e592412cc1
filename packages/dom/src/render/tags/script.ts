import type { Dialect } from '../props/props.js'

/** Whatever text a script is given is code. */
export const refuseScriptText = (operator: string): never => {
  throw new TypeError(
    `${operator} refuses text inside a script. Pass code of your own as innerHTML: unsafeHtml(code)`,
  )
}

/**
 * A script takes no children, and its text only as `innerHTML`, which has its own guard. A Behavior
 * in first place might hold either props or text, so it is refused too.
 */
export const scriptDialect = (operator: string): Dialect => {
  const refuse = (): never => refuseScriptText(operator)
  return {
    _content: {
      append: refuse,
      appendChild: refuse,
      insertBefore: refuse,
    } as unknown as ParentNode,
    _setter: (name) => (/^(text|textContent|innerText)$/.test(name) ? refuse : undefined),
  }
}
