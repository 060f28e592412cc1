import { changes, mapB, matchB, onValue, pipe, viewB, whenB, type Behavior } from 'pikelet'
import { A, followLinks, MAIN, mount, routeB, type Child } from 'pikelet/dom'
import { articlePage } from './pages/article.js'
import { accountPage, signInForm, signUpForm } from './pages/account.js'
import { editArticlePage, newArticlePage } from './pages/editor.js'
import { homePage } from './pages/home.js'
import { notFoundPage } from './pages/notFound.js'
import { profilePage } from './pages/profile.js'
import { settingsPage } from './pages/settings.js'
import { paths } from './paths.js'
import type { User } from './schemas.js'
import { keepSession, session } from './session.js'
import { galleryBar } from './views/galleryBar.js'
import { header } from './views/header.js'
import { notice } from './views/notice.js'

/** A visitor gets the sign-in form in its place. The page is not built, so it fetches nothing. */
const forMembers = (page: (user: Behavior<User>) => Child) => whenB(page, signInForm, session)

/** Builds the page afresh for each slug or username, and not for a new query. */
const byParams = <P>(page: (params: P) => Child, route: Behavior<{ params: P }>) =>
  pipe(route, viewB('params'), mapB(page))

mount('app', () => {
  keepSession()
  followLinks()

  const route = routeB(paths)
  const page = pipe(
    route,
    matchB({
      home: (it) => homePage(viewB('query', it)),
      login: (it) => accountPage(signInForm, viewB('query', it)),
      register: (it) => accountPage(signUpForm, viewB('query', it)),
      settings: () => forMembers(settingsPage),
      newArticle: () => forMembers(newArticlePage),
      editArticle: (it) => forMembers(() => byParams(editArticlePage, it)),
      article: (it) => byParams(articlePage, it),
      profile: (it) => byParams((params) => profilePage(params, 'author'), it),
      favorites: (it) => byParams((params) => profilePage(params, 'favorited'), it),
      NotFound: notFoundPage,
    }),
  )

  const main = MAIN({ id: 'main', tabindex: -1 }, page)
  // The link that had the focus may be gone, so the keyboard starts again from the new page.
  onValue(() => main.focus({ preventScroll: true }), changes(route))

  const skip = A({ class: 'skip', href: '#main' }, 'Skip to the content')
  return [skip, galleryBar(), header(), main, notice()]
})
