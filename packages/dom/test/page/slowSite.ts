// A site whose pages are short at first, and tall once their content has "loaded".
import { laterE, mapB, mapE, pipe, startsWith, switchMapB } from '@pikelet/core'
import { A, DIV, followLinks, mount, NAV, routeB } from '@pikelet/dom'

export { navigate } from '@pikelet/dom'

if (document.querySelector('meta[name=old-browser]')) Object.assign(window, { navigation: null })
document.body.style.margin = '0'

function loaded(name: string) {
  document.title = name
  return [DIV({ style: { height: 2000 } }), DIV({ id: 'café', style: { height: 3000 } })]
}

mount(document.body, () => {
  followLinks()
  const content = pipe(
    routeB({ page: '/:name' }),
    mapB((route) => (route._tag === 'page' ? route.params.name : '')),
    switchMapB((name) => pipe(laterE(150, name), mapE(loaded), startsWith('Loading'))),
  )
  return [content, NAV(A({ href: '/a' }, 'A'), A({ href: '/b' }, 'B'))]
})
