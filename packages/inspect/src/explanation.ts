import { duration } from './text/words.js'

/**
 * What one observable did in a step. Values are text, cut short, as they were at that time.
 *
 * @category Inspecting
 */
export interface PathEntry {
  /** The same as `idOf` gives. */
  readonly id: number
  /** Its name or, if it has none, the call that made it. */
  readonly label: string
  /** A stream has a `value`, an `error` or its `end`. A Behavior has a `change` or a `failure`. */
  readonly kind: 'value' | 'error' | 'end' | 'change' | 'failure'
  /** A Behavior's old value, if it had one. */
  readonly before: string | undefined
  /** The new value, or the error. */
  readonly after: string | undefined
}

/**
 * Why an observable fired or changed. `String(…)` of it tells the whole story, earliest step first.
 *
 * @category Inspecting
 */
export interface Explanation {
  /** The number of the step, counted from when inspecting began. None if no step was recorded. */
  readonly step: number | undefined
  /** In milliseconds on Pikelet's clock. A send made during a step has the time of that step. */
  readonly time: number | undefined
  /** What began the step or, if there is no step, what can be said about the silence. */
  readonly occurrence: string
  /** Each observable between the occurrence and this one, in the order in which they fired. */
  readonly path: readonly PathEntry[]
  /**
   * The earlier step that set the timer, started the request or made the send which began this one.
   * If there is no step, it is about the last observable upstream that did fire.
   */
  readonly cause: Explanation | undefined
  toString(): string
}

/** A longer path is shown by its two ends. */
const MOST_LINES = 40

/** As in `1 → 2`. */
export function outcomeText({ kind, before, after }: Omit<PathEntry, 'id' | 'label'>): string {
  if (kind === 'end') return 'ended'
  if (kind === 'value') return `fired ${after}`
  if (kind === 'error') return `fired the error ${after}`
  if (kind === 'failure') return `failed with ${after}`
  return before === undefined ? `began as ${after}` : `${before} → ${after}`
}

/** An explanation and its causes, earliest first. */
export const chainOf = (last: Explanation | undefined): Explanation[] =>
  last ? [...chainOf(last.cause), last] : []

/** As in `Step 4, 250 ms later`. */
export function headingText({ step, time = 0, cause }: Explanation): string {
  const gap = time - (cause?.time ?? time)
  return `Step ${step}${gap >= 1 ? `, ${duration(gap)} later` : ''}`
}

/** The entries of a path to show, with the number left out of its middle in their place. */
export function abridged(path: readonly PathEntry[]): Array<PathEntry | number> {
  if (path.length <= MOST_LINES) return [...path]
  const half = MOST_LINES / 2
  return [...path.slice(0, half), path.length - MOST_LINES, ...path.slice(-half)]
}

function linesOf(explanation: Explanation): string[] {
  if (explanation.step === undefined) return [explanation.occurrence]
  return [
    `${headingText(explanation)}: ${explanation.occurrence}`,
    ...abridged(explanation.path).map((entry) =>
      typeof entry === 'number' ? `  … ${entry} more` : `  ${entry.label}: ${outcomeText(entry)}`,
    ),
  ]
}

function toString(this: Explanation): string {
  return chainOf(this).flatMap(linesOf).join('\n')
}

/** `toString` is not enumerable, so that the rest can be copied and compared as plain data. */
export const explanation = (data: Omit<Explanation, 'toString'>): Explanation =>
  Object.defineProperty(data, 'toString', { value: toString })
