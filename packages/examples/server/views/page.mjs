import hljs from 'highlight.js/lib/common'
import { html, prose, trusted } from './html.mjs'
import { layout } from './layout.mjs'
import { neighboursView } from './neighbours.mjs'

function listing({ name, language, code }) {
  const highlighted = trusted(hljs.highlight(code, { language }).value)
  return html`<details ${language === 'typescript' && 'open'}>
    <summary>${name} <small>${code.split('\n').length} lines</small></summary>
    <pre tabindex="0"><code>${highlighted}</code></pre>
  </details>`
}

const serverNotice = html`<p class="notice">
  This example talks to a server, which a static copy of the site lacks. To try it, run
  <code>npm start</code> in a clone.
</p>`

const stage = ({ bare }) =>
  html`<section id="app" class="stage ${!bare && 'controls'}" aria-label="Example"></section>`

const entrance = ({ name, title }) =>
  html`<p class="actions"><a href="/${name}/">Open ${title}</a></p>`

export function pageView({ page, pages, sources, isStyled }) {
  const head = html`${isStyled && html`<link rel="stylesheet" href="style.css" />`}
    <script type="module" src="main.js"></script>
    <link rel="stylesheet" href="/assets/inspect.css" />
    <script type="module" src="inspector.js"></script>`
  return layout({
    title: page.title,
    section: 'Gallery',
    head: !page.standalone && head,
    main: html`<header class="intro">
        <p class="eyebrow">${page.group}</p>
        <h1>${page.title}</h1>
        <p>${prose(page.blurb)}</p>
        ${page.lacksServer ? serverNotice : page.standalone && entrance(page)}
      </header>
      <div class="workbench ${(page.wide || page.standalone) && 'wide'}">
        ${!page.standalone && stage(page)}
        <section class="source" aria-label="Source">${sources.map(listing)}</section>
      </div>
      ${neighboursView(pages, pages.indexOf(page))}
      ${!page.standalone && html`<a id="inspect" href="/guides/debugging.html">Inspect</a>`}`,
  })
}
