import { constantB, liftB, mapB, viewB, type Behavior } from 'pikelet'
import { ASIDE, DIV, H2, HEADER, NAV, P, SECTION } from 'pikelet/dom'
import { getArticles, getFeed, getTags } from '../endpoints.js'
import { paths } from '../paths.js'
import { session } from '../session.js'
import { articleList } from '../views/articleList.js'
import { heading } from '../views/heading.js'
import { menuLink, tagList } from '../views/links.js'
import { remote } from '../views/remote.js'

export function homePage(query: Behavior<URLSearchParams>) {
  const tag = mapB((it) => it.get('tag') || null, query)
  const isFeed = liftB((it, user, tag) => !!user && !tag && it.has('feed'), query, session, tag)
  const isGlobal = liftB((feed, tag) => !feed && !tag, isFeed, tag)

  const tabs = NAV(
    { class: 'tabs', 'aria-label': 'Feeds' },
    mapB((user) => user && menuLink(`${paths.home}?feed`, isFeed, 'Your feed'), session),
    menuLink(paths.home, isGlobal, 'Global feed'),
    mapB((tag) => tag && menuLink(`?${new URLSearchParams({ tag })}`, true, '#', tag), tag),
  )
  const articles = articleList(
    liftB((feed, tag) => (feed ? getFeed : getArticles({ tag })), isFeed, tag),
  )
  const tags = remote(constantB(getTags), (answer) => tagList(viewB('tags', answer)))

  return [
    HEADER({ class: 'banner' }, heading('Read, write, share'), P('Short articles, by anyone.')),
    DIV({ class: 'columns' }, SECTION(tabs, articles), ASIDE(H2('Popular tags'), tags)),
  ]
}
