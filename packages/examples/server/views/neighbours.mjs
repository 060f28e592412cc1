import { html } from './html.mjs'

const link = (page, rel, label) =>
  page && html`<a rel="${rel}" href="${page.url}"><small>${label}</small> ${page.title}</a>`

/** Links to the pages on either side of `pages[place]`. Each has a `title` and a `url`. */
export const neighboursView = (pages, place) =>
  html`<nav class="neighbours" aria-label="Previous and next">
    ${link(pages[place - 1], 'prev', 'Previous')} ${link(pages[place + 1], 'next', 'Next')}
  </nav>`
