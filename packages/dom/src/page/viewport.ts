import { fromSampleB } from '@pikelet/core'
import { listen } from '../input/listen.js'
import type { Size } from './geometry.js'
import { steady } from './steady.js'

/** The one source of the Behaviors below, so that they always tell of the same size. */
export const viewportB = /* @__PURE__ */ fromSampleB(
  /* @__PURE__ */ steady((): Size => ({ width: window.innerWidth, height: window.innerHeight })),
  (notify) => listen(window, 'resize', notify),
)
