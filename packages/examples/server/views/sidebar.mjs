import { html } from './html.mjs'

const item = ({ title, url, isCurrent, children = [] }) =>
  html`<li>
    <a href="${url}" ${isCurrent && html`aria-current="page"`}>${title}</a>
    ${
      children.length > 0 &&
      html`<ul>
        ${children.map(item)}
      </ul>`
    }
  </li>`

/** An article beside its contents. On a narrow screen, a button opens the contents. */
export const withSidebar = (groups, article) =>
  html`<div class="manual">
    <button type="button" class="contents" popovertarget="contents">Contents</button>
    <nav id="contents" class="sidebar" aria-label="Contents" popover>
      ${groups.map(
        ({ title, links }) =>
          html`<h2>${title}</h2>
            <ul>
              ${links.map(item)}
            </ul>`,
      )}
    </nav>
    <article class="prose">${article}</article>
  </div>`
