import { fromSampleB } from '@pikelet/core'
import { listen } from '../input/listen.js'
import { releaseAll } from '../input/releaseAll.js'
import { listenToHistory } from './history.js'
import { steady } from './steady.js'

export interface Entry {
  readonly href: string
  readonly hash: string
  readonly state: unknown
}

/** The one source of `locationB`, `hashB` and `historyStateB`, so that they always agree. */
export const entryB = /* @__PURE__ */ fromSampleB(
  /* @__PURE__ */ steady((): Entry => ({
    href: location.href,
    hash: location.hash,
    state: history.state,
  })),
  (notify) => releaseAll(listenToHistory(notify), listen(window, 'hashchange', notify)),
)
