const FEWEST_BEFORE_PRUNING = 256

/**
 * A set that can be listed, and that keeps none of its items in memory.
 *
 * A `WeakRef` holds its target until the running task ends, and one task may run a million steps.
 * So new items wait in a plain array, from which the unwanted ones can be dropped, and become weak
 * in a microtask.
 */
export class WeakList<A extends object> {
  private members = new WeakSet<A>()
  private recent: A[] = []
  private references: Array<WeakRef<A>> = []
  private pruneRecentAt = FEWEST_BEFORE_PRUNING
  private pruneReferencesAt = FEWEST_BEFORE_PRUNING

  /** An item may be dropped at any time at which `isWanted` refuses it. */
  constructor(private readonly isWanted: (item: A) => boolean) {}

  add(item: A): void {
    if (this.members.has(item)) return
    if (!this.recent.length) void Promise.resolve().then(() => this.weaken())
    if (this.recent.length >= this.pruneRecentAt) {
      this.recent = this.recent.filter((each) => this.keeps(each))
      this.pruneRecentAt = this.recent.length * 2 + FEWEST_BEFORE_PRUNING
    }
    this.members.add(item)
    this.recent.push(item)
  }

  items(): A[] {
    return [...this.pruneReferences(), ...this.recent.filter(this.isWanted)]
  }

  clear(): void {
    this.members = new WeakSet()
    this.recent = []
    this.references = []
  }

  private keeps(item: A): boolean {
    if (this.isWanted(item)) return true
    this.members.delete(item)
    return false
  }

  private weaken(): void {
    for (const item of this.recent.splice(0))
      if (this.keeps(item)) this.references.push(new WeakRef(item))
    if (this.references.length >= this.pruneReferencesAt) this.pruneReferences()
  }

  /** Gives the items that are left. */
  private pruneReferences(): A[] {
    const items: A[] = []
    this.references = this.references.filter((reference) => {
      const item = reference.deref()
      return item !== undefined && this.keeps(item) && items.push(item)
    })
    this.pruneReferencesAt = items.length * 2 + FEWEST_BEFORE_PRUNING
    return items
  }
}
