import { aVarying } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { AnyVarying, Behavior } from '../define/types.js'
import { derived } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'

/**
 * A Behavior that is true while the given value is falsy.
 *
 * @example
 * valueNow(notB(atomB(''))) // => true
 * @category Logic
 */
export const notB: (value: AnyVarying) => Behavior<boolean> = /* @__PURE__ */ curry1(
  'notB',
  aVarying,
  (value) => derived([watch(value)], (current) => !current),
)
