// Renders the Markdown of the guides and of doc comments.
import { slug } from 'github-slugger'
import hljs from 'highlight.js/lib/common'
import MarkdownIt from 'markdown-it'
import anchor from 'markdown-it-anchor'
import { html, trusted } from './views/html.mjs'
import { marblesView } from './views/marbles.mjs'

// Headings get the ids that GitHub gives them, so a link works in both places.
const markdown = new MarkdownIt().use(anchor, { slugify: slug, tabIndex: false })
const { rules } = markdown.renderer

/** Decodes the entities in an attribute's value. */
export const { unescapeAll } = markdown.utils

/** A highlighted block of code. */
export function codeView(code, language) {
  const text = code.trimEnd()
  const shown = hljs.getLanguage(language)
    ? trusted(hljs.highlight(text, { language }).value)
    : text
  return html`<pre tabindex="0"><code>${shown}</code></pre>`
}

rules.fence = (tokens, at) => codeView(tokens[at].content, tokens[at].info.split(' ')[0]).text

rules.code_block = (tokens, at) =>
  (marblesView(tokens[at].content) ?? codeView(tokens[at].content)).text

rules.table_open = () => '<div class="table" tabindex="0"><table>'
rules.table_close = () => '</table></div>'

// The content security policy refuses the `style` attribute that aligns a column.
rules.th_open = rules.td_open = (tokens, at) => {
  const side = tokens[at].attrGet('style')?.replace('text-align:', '')
  return side ? `<${tokens[at].tag} class="${side}">` : `<${tokens[at].tag}>`
}

rules.code_inline = (tokens, at, _options, { urlOfName }) => {
  const { content } = tokens[at]
  const isInLink = tokens.slice(0, at).findLast((it) => it.tag === 'a')?.nesting === 1
  const url = !isInLink && urlOfName?.(/^([\w$.]+)(\(.*\))?$/.exec(content)?.[1])
  const code = html`<code>${content}</code>`
  return (url ? html`<a class="name" href="${url}">${code}</a>` : code).text
}

const { image } = rules
rules.image = (tokens, at, options, links, renderer) => {
  const { urlOfLink = String } = links
  tokens[at].attrSet('src', urlOfLink(tokens[at].attrGet('src')))
  return image(tokens, at, options, links, renderer)
}

rules.link_open = (tokens, at, options, { urlOfLink = String }, renderer) => {
  tokens[at].attrSet('href', urlOfLink(tokens[at].attrGet('href')))
  return renderer.renderToken(tokens, at, options)
}

const withoutComments = (text) => text.replace(/^<!--[^]*?-->$/gm, '')

/**
 * `links.urlOfName` gives the address for a name in backticks, if it has one. `links.urlOfLink`
 * gives the address for a link as it is written.
 */
export const markdownView = (text, links = {}) =>
  trusted(markdown.render(withoutComments(text), { ...links }))

/** The parts of a page, one for each heading, as `{ level, id, title, text }` without markup. */
export function sectionsOf(text) {
  const sections = []
  const tokens = markdown.parse(withoutComments(text), {})
  for (const [at, token] of tokens.entries()) {
    if (token.type !== 'inline') continue
    const words = token.children.map((it) => (it.type === 'softbreak' ? ' ' : it.content)).join('')
    const opening = tokens[at - 1]
    if (opening.type === 'heading_open') {
      const level = Number(opening.tag[1])
      sections.push({ level, id: opening.attrGet('id'), title: words, text: '' })
    } else if (sections.length > 0) {
      sections.at(-1).text += `${words} `
    }
  }
  return sections
}
