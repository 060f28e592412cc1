import fc from 'fast-check'

/** How many programs a model is run on, and from which seed. `npm run test:model` sets the first. */
export const settings = (usualRuns) => ({
  numRuns: Number(process.env.MODEL_RUNS ?? usualRuns),
  seed: Number(process.env.MODEL_SEED ?? 2026),
})

/** The limit of a model's test, which must allow for a long run. */
export const AN_HOUR = 3_600_000

/** One of several kinds of record, each given as its weight and its fields. */
export const weighted = (...choices) =>
  fc.oneof(...choices.map(([weight, fields]) => ({ weight, arbitrary: fc.record(fields) })))

export const does = (name) => fc.constant(name)
