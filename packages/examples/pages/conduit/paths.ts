export const paths = {
  home: '/conduit/',
  login: '/conduit/login',
  register: '/conduit/register',
  settings: '/conduit/settings',
  newArticle: '/conduit/editor',
  editArticle: '/conduit/editor/:slug',
  article: '/conduit/article/:slug',
  profile: '/conduit/profile/:username',
  favorites: '/conduit/profile/:username/favorites',
} as const

/** The sign-in page, which then returns to `next`. */
export const signInAndReturn = (next: string) => `${paths.login}?${new URLSearchParams({ next })}`
