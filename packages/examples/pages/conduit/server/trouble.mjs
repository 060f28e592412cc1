// The switch that makes the server slow and flaky.
import { createHash } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import * as v from 'valibot'
import { fields, parse, Refusal } from './refusal.mjs'

const upTo = (most) => v.pipe(v.number(), v.minValue(0), v.maxValue(most))

const Trouble = fields({
  on: v.boolean('must be true or false'),
  seed: v.optional(v.number(), 1),
  failureRate: v.optional(upTo(1), 0.3),
  maxDelay: v.optional(upTo(10_000), 1500),
})

let trouble = v.parse(Trouble, { on: false })
/** How often each request has been made since the switch was last set. */
const counts = new Map()

/**
 * Delays a request, and may refuse it. Its luck depends only on the seed and on how often it has
 * been made, so a run can be repeated even if different requests overtake one another.
 */
export async function makeTrouble(request) {
  const { on, seed, failureRate, maxDelay } = trouble
  if (!on) return
  counts.set(request, (counts.get(request) ?? 0) + 1)
  const dice = createHash('sha256')
    .update(`${seed} ${counts.get(request)} ${request}`)
    .digest()
  await setTimeout((dice[0] / 256) * maxDelay)
  if (dice[1] / 256 < failureRate) throw new Refusal(503, { 'the server': ['is too busy'] })
}

export const troubleRoutes = {
  'GET trouble': () => ({ trouble }),

  'PUT trouble'({ body }) {
    trouble = parse('trouble', Trouble, body)
    counts.clear()
    return { trouble }
  },
}
