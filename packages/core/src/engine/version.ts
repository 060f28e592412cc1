// A counter that orders all changes. A Behavior is stale when the `_changedAt` of one of its
// inputs is later than its own `_checkedAt`.

const counter = { _now: 1, _step: 1 }

export const currentVersion = (): number => counter._now

export const nextVersion = (): number => ++counter._now

/** The version at which the latest step began, which serves as that step's number. */
export const currentStep = (): number => counter._step

export function nextStep(): void {
  counter._step = ++counter._now
}
