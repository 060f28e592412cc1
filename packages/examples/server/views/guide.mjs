import { markdownView } from '../markdown.mjs'
import { html } from './html.mjs'
import { layout } from './layout.mjs'
import { neighboursView } from './neighbours.mjs'
import { withSidebar } from './sidebar.mjs'

export function guideView({ guide, guides, urlOfName }) {
  const headings = guide.sections
    .filter(({ level }) => level === 2)
    .map(({ title, id }) => ({ title, url: `#${id}` }))
  const groups = [...new Set(guides.map(({ group }) => group))].map((title) => ({
    title,
    links: guides
      .filter(({ group }) => group === title)
      .map((it) => (it === guide ? { ...it, isCurrent: true, children: headings } : it)),
  }))
  return layout({
    title: guide.title,
    section: 'Guides',
    main: withSidebar(
      groups,
      html`${markdownView(guide.text, { urlOfName, urlOfLink: guide.urlOfLink })}
      ${neighboursView(guides, guides.indexOf(guide))}`,
    ),
  })
}
