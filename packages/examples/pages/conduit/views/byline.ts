import { mapB, pipe, viewB, type Behavior } from 'pikelet'
import { A, DIV, hrefOf, IMG, SPAN, TIME } from 'pikelet/dom'
import { paths } from '../paths.js'
import type { Profile } from '../schemas.js'

/** The person's picture, over their initial in case there is none or it does not load. */
export function avatar(person: Behavior<Pick<Profile, 'username' | 'image'>>) {
  const name = viewB('username', person)
  const image = viewB('image', person)
  const hue = mapB((text) => [...text].reduce((sum, it) => sum + 37 * it.charCodeAt(0), 0), name)
  return SPAN(
    { class: 'avatar', 'aria-hidden': true, style: { '--hue': mapB(String, hue) } },
    mapB(([initial]) => initial, name),
    mapB((src) => src?.startsWith('https://') && IMG({ src, alt: '' }), image),
  )
}

const dayOf = (time: string) => new Date(time).toLocaleDateString('en', { dateStyle: 'long' })

export function byline(work: Behavior<{ author: Profile; createdAt: string }>) {
  const author = viewB('author', work)
  const time = viewB('createdAt', work)
  return DIV(
    { class: 'byline' },
    avatar(author),
    A({ href: pipe(author, mapB(hrefOf(paths.profile))) }, viewB('username', author)),
    TIME({ datetime: time }, mapB(dayOf, time)),
  )
}
