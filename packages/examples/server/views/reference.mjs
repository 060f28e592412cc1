// The pages of the reference. scripts/reference/generate.mjs gives them their data.
import { codeView, markdownView } from '../markdown.mjs'
import { nameFinder } from '../names.mjs'
import { html, prose, trusted } from './html.mjs'
import { layout } from './layout.mjs'
import { withSidebar } from './sidebar.mjs'

/** The signatures of an export, with each type that has a place in the reference as a link. */
function listingView({ name, listing }, urlOfName) {
  const linked = codeView(listing, 'ts').text.replace(/\b[A-Z][a-z]\w+/g, (word) => {
    const url = word !== name && urlOfName(word)
    return url ? html`<a href="${url}">${word}</a>`.text : word
  })
  return html`<div class="forms">${trusted(linked)}</div>`
}

const importView = ({ name, from, bytes }) =>
  html`<p class="import-line">
    <code>import { ${name} } from '${from}'</code>
    <a href="/reference/#sizes">${bytes.toLocaleString('en')} bytes</a>
  </p>`

function exportView(item, exports, urlOfName) {
  const description = item.description.replace(/\{@link ([^}]+)\}/g, (_, name) => {
    const url = urlOfName(name) ?? exports.find((it) => it.name === name)?.url
    if (!url) throw new Error(`The comment on ${item.name} links to ${name}, which is no export.`)
    return `[\`${name}\`](${url})`
  })
  return html`<section class="export" id="${item.name}">
    <h2><a href="#${item.name}">${item.name}</a></h2>
    ${item.bytes !== undefined && importView(item)}
    ${markdownView(description, { urlOfName: (name) => name !== item.name && urlOfName(name) })}
    ${item.listing && listingView(item, urlOfName)}
    ${item.examples.map((code) => html`<div class="example">${codeView(code, 'ts')}</div>`)}
  </section>`
}

const categoryView = (entry, { title, items }, exports) => {
  const urlOfName = nameFinder(exports, entry.from)
  return html`<p class="eyebrow">${entry.from}</p>
    <h1>${title}</h1>
    <p class="names">${items.map(({ name }) => html`<a href="#${name}">${name}</a> `)}</p>
    ${items.map((item) => exportView(item, exports, urlOfName))}`
}

const meaningView = ({ name, url, meaning }) =>
  html`<dt>
      <a href="${url}"><code>${name}</code></a>
    </dt>
    <dd>${prose(meaning)}</dd>`

const entryView = ({ from, categories }) =>
  html`<h1>${from}</h1>
    ${categories.map(
      ({ title, url, items }) =>
        html`<h2><a href="${url}">${title}</a></h2>
          <dl>${items.map(meaningView)}</dl>`,
    )}`

const frontView = (entries, front) =>
  html`<h1>Reference</h1>
    <p>
      Most programs need only <code>pikelet</code> and <code>pikelet/dom</code>. To find a function
      by what it does, press <kbd>/</kbd> to search.
    </p>
    <dl>
      ${entries.map(({ from, url, categories }) =>
        meaningView({ name: from, url, meaning: categories.map((it) => it.title).join(', ') }),
      )}
    </dl>
    ${markdownView(front)}`

/** Every page, as `[address, text]`. */
export function referenceViews({ entries, exports, front }) {
  const page = (address, title, article) => {
    const link = (title, url) => ({ title, url, isCurrent: url === address })
    const links = entries.map(({ from, url, categories }) => ({
      ...link(from, url),
      children: address.startsWith(url) ? categories.map((it) => link(it.title, it.url)) : [],
    }))
    const main = withSidebar([{ title: 'Entry points', links }], article)
    return [address, layout({ title, section: 'Reference', main })]
  }
  return [
    page('/reference/', 'Reference', frontView(entries, front)),
    ...entries.flatMap((entry) => [
      page(entry.url, entry.from, entryView(entry)),
      ...entry.categories.map((it) =>
        page(it.url, `${it.title} · ${entry.from}`, categoryView(entry, it, exports)),
      ),
    ]),
  ]
}
