import { html, prose } from './html.mjs'
import { layout } from './layout.mjs'

const card = ({ url, title, blurb, uses = [] }) =>
  html`<li class="card">
    <h3><a href="${url}">${title}</a></h3>
    <p>${prose(blurb)}</p>
    <p class="uses">${uses.map((operator) => html`<span>${operator}</span> `)}</p>
  </li>`

const shelf = (group, pages) =>
  html`<section class="shelf">
    <h2>${group}</h2>
    <ul>
      ${pages.filter((page) => page.group === group).map(card)}
    </ul>
  </section>`

export const indexView = (pages) =>
  layout({
    title: 'Functional reactive programming for TypeScript',
    main: html`<header class="hero">
        <h1>Pages made of values that&nbsp;change</h1>
        <p>
          Pikelet is functional reactive programming for TypeScript: event streams and Behaviors,
          composed with <code>pipe</code>. You say how each value follows from others, and the page
          keeps itself up to date.
        </p>
        <p class="actions">
          <a href="/guides/tutorial.html">Start the tutorial</a>
          <a href="/guides/">Why Pikelet</a>
        </p>
      </header>
      <section id="gallery">
        <header class="intro">
          <h2>Gallery</h2>
          <p>Each example runs beside all of its source.</p>
        </header>
        ${[...new Set(pages.map((page) => page.group))].map((group) => shelf(group, pages))}
      </section>`,
  })
