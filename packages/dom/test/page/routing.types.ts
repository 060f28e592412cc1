import { expectTypeOf } from 'expect-type'
import { atomB, mapB, pipe, type Behavior, type Stop } from '@pikelet/core'
import { A, followLinks, hrefOf, navigate, routeB, type Route } from '@pikelet/dom'

const paths = { home: '/', comment: '/article/:slug/comment/:id/' } as const

// Each member has the parameters of its own pattern.
pipe(
  routeB({ home: '/', comment: '/article/:slug/comment/:id/' }),
  mapB((route) => {
    expectTypeOf(route._tag).toEqualTypeOf<'home' | 'comment' | 'NotFound'>()
    // @ts-expect-error NotFound has no query
    route.query
    if (route._tag === 'comment') {
      expectTypeOf(route.params).toEqualTypeOf<{ readonly slug: string; readonly id: string }>()
      expectTypeOf(route.query).toEqualTypeOf<URLSearchParams>()
    }
    // @ts-expect-error home has no slug
    if (route._tag === 'home') route.params.slug
  }),
)
expectTypeOf(routeB(paths)).toEqualTypeOf<Behavior<Route<typeof paths>>>()

// A pattern that the compiler cannot read may have any parameters.
declare const unread: string
pipe(
  routeB({ any: unread }),
  mapB((it) => it._tag === 'any' && expectTypeOf(it.params.id).toEqualTypeOf<string | undefined>()),
)
expectTypeOf(hrefOf(unread, { id: 1 })).toEqualTypeOf<string>()

// @ts-expect-error a pattern is a string
routeB({ home: 1 })
// @ts-expect-error the name is taken
routeB({ NotFound: '/404' })
// @ts-expect-error patterns need names
routeB('/')

const comment = { slug: 'a', id: 1, body: 'More than the pattern needs' }
expectTypeOf(hrefOf(paths.comment, comment)).toEqualTypeOf<string>()
expectTypeOf(hrefOf(paths.home)).toEqualTypeOf<string>()
expectTypeOf(hrefOf(paths.home, {})).toEqualTypeOf<string>()
expectTypeOf(pipe(atomB(comment), mapB(hrefOf(paths.comment)))).toEqualTypeOf<Behavior<string>>()
// @ts-expect-error id is missing
hrefOf(paths.comment, { slug: 'a' })
// @ts-expect-error slug is misspelt
hrefOf('/article/:slug', { slog: 'a' })
// @ts-expect-error a parameter is a string or a number
hrefOf('/article/:slug', { slug: null })
// @ts-expect-error it still waits for its parameters
A({ href: hrefOf('/article/:slug') })

navigate(new URL(location.href), { replace: true })
// @ts-expect-error options are a record
navigate('/', true)
expectTypeOf(followLinks()).toEqualTypeOf<Stop>()
