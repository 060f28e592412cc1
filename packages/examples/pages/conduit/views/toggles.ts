// The favorite and follow buttons. They change at once, and change back if the server refuses.
import {
  atomB,
  changes,
  constantE,
  deriveB,
  ifB,
  liftB,
  modifyB,
  pipe,
  plug,
  setB,
  valueNow,
  viewB,
  type Behavior,
} from 'pikelet'
import { BUTTON, navigate, SPAN } from 'pikelet/dom'
import { explain, send } from '../api.js'
import { favorite, follow, type Call } from '../endpoints.js'
import { signInAndReturn } from '../paths.js'
import type { Preview, Profile } from '../schemas.js'
import { session } from '../session.js'
import { notify } from './notice.js'

function optimistic(
  loaded: Behavior<boolean>,
  call: (on: boolean) => Call<unknown>,
  failed: string,
) {
  const unanswered = atomB<boolean[]>([])
  const accepted = atomB<boolean | null>(null)
  plug(pipe(changes(loaded), constantE(null)), accepted)
  const isOn = deriveB((get) => get(unanswered).at(-1) ?? get(accepted) ?? get(loaded))

  // Each write waits for the one before, so the last click is the one that counts.
  let queue = Promise.resolve()
  function toggle() {
    if (!valueNow(session)) return navigate(signInAndReturn(location.pathname + location.search))
    const wanted = !valueNow(isOn)
    const request = call(wanted)
    modifyB((all) => [...all, wanted], unanswered)
    queue = queue
      .then(() => send(request))
      .then(
        () => setB(wanted, accepted),
        (error: unknown) => notify([failed, ...explain(error)].join(' ')),
      )
      .then(() => modifyB((all) => all.slice(1), unanswered))
  }
  return { isOn, toggle }
}

export function favoriteButton(article: Behavior<Preview>) {
  const { isOn, toggle } = optimistic(
    viewB('favorited', article),
    (on) => favorite(valueNow(article).slug, on),
    'Your favorites were not changed.',
  )
  const count = liftB(
    ({ favoritesCount, favorited }, on) => favoritesCount - Number(favorited) + Number(on),
    article,
    isOn,
  )
  return BUTTON(
    { class: 'favorite', 'aria-pressed': isOn, onclick: toggle },
    SPAN({ class: 'unseen' }, 'Favorite '),
    count,
  )
}

export function followButton(profile: Behavior<Profile>) {
  const { isOn, toggle } = optimistic(
    viewB('following', profile),
    (on) => follow(valueNow(profile).username, on),
    'Who you follow was not changed.',
  )
  return BUTTON({ class: 'follow', onclick: toggle }, ifB(isOn, 'Unfollow', 'Follow'))
}
