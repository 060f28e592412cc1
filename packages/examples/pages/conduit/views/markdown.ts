// Markdown becomes elements directly, never a string of HTML, so no text can turn into markup.
import type { Nodes, Root } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'
import {
  A,
  BLOCKQUOTE,
  BR,
  CODE,
  EM,
  H2,
  H3,
  H4,
  HR,
  IMG,
  LI,
  OL,
  P,
  PRE,
  STRONG,
  UL,
  type Child,
} from 'pikelet/dom'

function link(href: string | undefined, label: Child) {
  if (!href || !/^(https?:|mailto:|[/#])/i.test(href)) return label
  return A({ href, rel: href.startsWith('/conduit/') ? null : 'external nofollow' }, label)
}

const image = (src: string | undefined, alt?: string | null) =>
  src?.startsWith('https://') ? IMG({ src, alt }) : alt

function render(node: Nodes, root: Root): Child {
  const inside = 'children' in node && node.children.map((child) => render(child, root))
  const urlOf = (identifier: string) =>
    root.children
      .filter((it) => it.type === 'definition')
      .find((it) => it.identifier === identifier)?.url

  switch (node.type) {
    case 'paragraph':
      return P(inside)
    case 'heading':
      return (node.depth <= 2 ? H2 : node.depth === 3 ? H3 : H4)(inside)
    case 'blockquote':
      return BLOCKQUOTE(inside)
    case 'list':
      return node.ordered ? OL({ start: node.start }, inside) : UL(inside)
    case 'listItem':
      return LI(inside)
    case 'code':
      return PRE({ tabindex: 0 }, CODE(node.value))
    case 'inlineCode':
      return CODE(node.value)
    case 'emphasis':
      return EM(inside)
    case 'strong':
      return STRONG(inside)
    case 'break':
      return BR()
    case 'thematicBreak':
      return HR()
    case 'link':
      return link(node.url, inside)
    case 'linkReference':
      return link(urlOf(node.identifier), inside)
    case 'image':
      return image(node.url, node.alt)
    case 'imageReference':
      return image(urlOf(node.identifier), node.alt)
    default:
      return 'value' in node ? node.value : inside
  }
}

export function markdown(text: string) {
  const root = fromMarkdown(text)
  return render(root, root)
}
