import { constantB, viewB, whenB, type Behavior } from 'pikelet'
import { A, DIV, HEADER, hrefOf, NAV, P, SECTION } from 'pikelet/dom'
import { getArticles, getProfile } from '../endpoints.js'
import { paths } from '../paths.js'
import type { Profile } from '../schemas.js'
import { isMe } from '../session.js'
import { articleList } from '../views/articleList.js'
import { avatar } from '../views/byline.js'
import { heading } from '../views/heading.js'
import { menuLink } from '../views/links.js'
import { remote } from '../views/remote.js'
import { followButton } from '../views/toggles.js'

function about(profile: Behavior<Profile>) {
  const name = viewB('username', profile)
  const action = whenB(
    () => A({ class: 'button', href: paths.settings }, 'Edit settings'),
    () => followButton(profile),
    isMe(name),
  )
  return DIV({ class: 'profile' }, avatar(profile), heading(name), P(viewB('bio', profile)), action)
}

export function profilePage({ username }: { username: string }, filter: 'author' | 'favorited') {
  return [
    HEADER(
      { class: 'banner' },
      remote(constantB(getProfile(username)), (answer) => about(viewB('profile', answer))),
    ),
    SECTION(
      { class: 'reading' },
      NAV(
        { class: 'tabs', 'aria-label': 'Articles' },
        menuLink(hrefOf(paths.profile, { username }), filter === 'author', 'Articles'),
        menuLink(hrefOf(paths.favorites, { username }), filter === 'favorited', 'Favorites'),
      ),
      articleList(constantB(getArticles({ [filter]: username }))),
    ),
  ]
}
