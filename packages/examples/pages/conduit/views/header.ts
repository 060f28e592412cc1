import { liftB, mapB, pipe, viewB, whenB, type Behavior, type Varying } from 'pikelet'
import { A, HEADER, hrefOf, locationB, NAV, SPAN, type Child } from 'pikelet/dom'
import { paths } from '../paths.js'
import type { User } from '../schemas.js'
import { session } from '../session.js'
import { avatar } from './byline.js'
import { menuLink } from './links.js'

function link(href: Varying<string>, ...label: Child[]) {
  const isCurrent = liftB((path, url) => path === url.pathname, href, locationB())
  return menuLink(href, isCurrent, label)
}

const memberLinks = (user: Behavior<User>) => [
  link(paths.newArticle, 'Write'),
  link(paths.settings, 'Settings'),
  link(
    pipe(user, mapB(hrefOf(paths.profile))),
    avatar(user),
    SPAN({ class: 'name' }, viewB('username', user)),
  ),
]

const visitorLinks = () => [link(paths.login, 'Sign in'), link(paths.register, 'Sign up')]

export const header = () =>
  HEADER(
    { class: 'masthead' },
    A({ class: 'brand', href: paths.home }, 'conduit'),
    NAV(
      { 'aria-label': 'Site' },
      link(paths.home, 'Home'),
      whenB(memberLinks, visitorLinks, session),
    ),
  )
