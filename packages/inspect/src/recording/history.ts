// The recorded steps. They hold text and numbers, and no part of the graph or of the program's values.

/** What is known of one node. It outlives the node for as long as a recorded step mentions it. */
export interface Subject {
  readonly id: number
  readonly isBehavior: boolean
  /** The operator and its arguments. A node that is only a piece of an operator has none. */
  call: string | undefined
  name: string | undefined
  /** The ids of its first entry and of its latest. */
  first: number | undefined
  latest: number | undefined
  /** The ids of the entries that reached it in the step `reachedIn`. */
  reachedBy: number[]
  reachedIn: number
  /** The ids of the latest few entries that reached it, for a node that answers after a delay. */
  waiting: number[]
  /** The id of the entry that set off the function which made it. */
  madeAfter: number | undefined
}

export type EntryKind = 'value' | 'error' | 'end' | 'change' | 'failure'

/** How something in one step follows from an earlier step. */
export interface Link {
  readonly kind: 'delayed' | 'started' | 'read' | 'sent'
  /** The id of the entry that it follows from. */
  readonly from: number
}

/** One firing or change of one node. */
export interface Entry {
  readonly id: number
  readonly step: Step
  readonly subject: Subject
  /** The observable that the program knows it as: itself, or the one that it is a piece of. */
  readonly shownAs: Subject
  readonly kind: EntryKind
  readonly before: string | undefined
  readonly after: string | undefined
  /** The ids of the entries of this step that reached it. Those above its own id came too late. */
  readonly causes: readonly number[]
  readonly link: Link | undefined
  /** It is an atom or a receiver that the program wrote to. */
  readonly isWritten: boolean
  readonly isObserved: boolean
}

export interface Step {
  /** Counts from 1, from when inspecting began. */
  readonly number: number
  readonly time: number
  /** It is no step of the engine's: Behaviors caught up because they were read or woken. */
  readonly isRead: boolean
  /** The DOM event that was being handled. */
  readonly event: string | undefined
  readonly entries: Entry[]
}

/** However many steps are asked for, large ones make the oldest go sooner. */
const MOST_ENTRIES = 200_000

export class History {
  /** How many steps to keep. */
  limit = 0
  /** Entries that have ever been recorded, which is also the id of the latest. */
  entryCount = 0
  stepCount = 0
  private readonly steps = new Map<number, Step>()
  private readonly entries = new Map<number, Entry>()

  entry(id: number | undefined): Entry | undefined {
    return id === undefined ? undefined : this.entries.get(id)
  }

  /** Up to `most` of the latest steps, oldest first. */
  latestSteps(most: number): Step[] {
    const length = Math.min(most, this.steps.size)
    return Array.from({ length }, (_, at) => this.steps.get(this.stepCount - length + 1 + at)!)
  }

  beginStep(facts: Pick<Step, 'time' | 'isRead' | 'event'>): Step {
    const step: Step = { number: ++this.stepCount, ...facts, entries: [] }
    this.steps.set(step.number, step)
    while (this.steps.size > this.limit) this.dropOldest()
    return step
  }

  /** Gives nothing if this one step has filled the history. */
  add(facts: Omit<Entry, 'id'>): Entry | undefined {
    while (this.entries.size >= MOST_ENTRIES && this.steps.size > 1) this.dropOldest()
    if (this.entries.size >= MOST_ENTRIES) return undefined
    const entry: Entry = Object.assign(facts, { id: ++this.entryCount })
    entry.step.entries.push(entry)
    this.entries.set(entry.id, entry)
    return entry
  }

  /** The same steps, in a history that nothing more is added to or dropped from. */
  copy(): History {
    const { steps, entries } = this
    return Object.assign(new History(), this, { steps: new Map(steps), entries: new Map(entries) })
  }

  clear(): void {
    this.steps.clear()
    this.entries.clear()
  }

  private dropOldest(): void {
    const oldest = this.stepCount - this.steps.size + 1
    for (const { id } of this.steps.get(oldest)!.entries) this.entries.delete(id)
    this.steps.delete(oldest)
  }
}
