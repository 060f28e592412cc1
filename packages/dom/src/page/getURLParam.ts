import { wrongArgument } from '@pikelet/core/extend'

/**
 * The first value of a parameter in the query of the present URL, or `undefined` if there is none.
 * It is decoded as `URLSearchParams` decodes it. To follow the URL as it changes, use
 * {@link locationB}.
 *
 * @example
 * const page = Number(getURLParam('page') ?? 1)
 * @category Page
 */
export const getURLParam = (name: string): string | undefined => {
  if (typeof name !== 'string') throw wrongArgument('getURLParam', 'a name', name)
  return new URLSearchParams(location.search).get(name) ?? undefined
}

/**
 * Flapjax's short name for {@link getURLParam}.
 *
 * @example
 * const query = $URL('q') ?? ''
 * @category Page
 */
export const $URL: typeof getURLParam = getURLParam
