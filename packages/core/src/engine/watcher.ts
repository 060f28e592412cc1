// The one way for a tool to see what the engine does. With no watcher, each place that would tell
// it costs one test.

import type { Kind, Trace } from './flags.js'

/**
 * | `what`                      | `subject`    | `detail`                        |
 * | --------------------------- | ------------ | ------------------------------- |
 * | `Next`, `Error`, `End`      | the node     | the value, or the `Failure`     |
 * | `Change`, before it is made | the node     | the new value, or the `Failure` |
 * | `StepBegins`, `StepEnds`    |              |                                 |
 * | `RecordMade`                | the node     | the record, not yet frozen      |
 * | `ObserverAdded`             | the observer |                                 |
 * | `ErrorReported`             | the failure  |                                 |
 *
 * It must not throw, or change the graph.
 */
export type Watcher = (what: Kind | Trace, subject?: unknown, detail?: unknown) => void

const watching: { _watcher: Watcher | undefined } = { _watcher: undefined }

export const trace: Watcher = (what, subject, detail) => watching._watcher?.(what, subject, detail)

export function setWatcher(watcher: Watcher | undefined): void {
  watching._watcher = watcher
}
