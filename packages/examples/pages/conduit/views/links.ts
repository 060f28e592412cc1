import { ifB, type Behavior, type Varying } from 'pikelet'
import { A, LI, list, UL, type Child } from 'pikelet/dom'
import { paths } from '../paths.js'

/** A link in a menu, marked while it leads to what is shown. */
export const menuLink = (href: Varying<string>, isCurrent: Varying<boolean>, ...label: Child[]) =>
  A({ href, 'aria-current': ifB(isCurrent, 'page', null) }, label)

const tagLink = (tag: string) => A({ href: `${paths.home}?${new URLSearchParams({ tag })}` }, tag)

export const tagList = (tags: Behavior<readonly string[]>) =>
  UL(
    { class: 'tags' },
    list(
      (tag) => tag,
      (_, tag) => LI(tagLink(tag)),
      tags,
    ),
  )
