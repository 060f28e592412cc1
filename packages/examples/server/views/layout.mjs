import { html } from './html.mjs'

const sections = { Guides: '/guides/', Gallery: '/#gallery', Reference: '/reference/' }

const link = ([name, url], current) =>
  html`<a href="${url}" ${name === current && html`aria-current="true"`}>${name}</a>`

/** A whole document, as text. `section` is the part of the site that it belongs to. */
export const layout = ({ title, section, head, main }) =>
  html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Pikelet</title>
        <link rel="icon" href="/assets/pikelet.svg" />
        <link rel="stylesheet" href="/assets/theme.css" />
        <link rel="stylesheet" href="/assets/layout.css" />
        <link rel="stylesheet" href="/assets/source.css" />
        <link rel="stylesheet" href="/assets/controls.css" />
        <link rel="stylesheet" href="/assets/manual.css" />
        <link rel="stylesheet" href="/assets/finder.css" />
        <script type="module" src="/assets/site.js"></script>
        ${head}
      </head>
      <body>
        <header class="masthead">
          <a class="brand" href="/"><img src="/assets/pikelet.svg" alt="" />Pikelet</a>
          <nav aria-label="Site">${Object.entries(sections).map((it) => link(it, section))}</nav>
          <a id="find" href="/reference/" aria-haspopup="dialog" aria-keyshortcuts="/"
            >Search <kbd aria-hidden="true">/</kbd></a
          >
        </header>
        <main>${main}</main>
      </body>
    </html>`.text
