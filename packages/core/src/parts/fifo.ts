interface Link<A> {
  readonly _item: A
  _next: Link<A> | undefined
}

/**
 * A first-in, first-out queue in which each operation is O(1). On a long array,
 * `Array.prototype.shift` is not.
 */
export class Fifo<A> {
  _size = 0
  private _first: Link<A> | undefined = undefined
  private _last: Link<A> | undefined = undefined

  _push(item: A): void {
    const link: Link<A> = { _item: item, _next: undefined }
    if (this._last) this._last._next = link
    else this._first = link
    this._last = link
    this._size++
  }

  /** Removes the oldest item. The queue must not be empty. */
  _shift(): A {
    const link = this._first!
    this._first = link._next
    // Without this, a link that V8 has moved to its old generation would keep all later links alive
    // until the next full collection.
    link._next = undefined
    if (!--this._size) this._last = undefined
    return link._item
  }

  _clear(): void {
    this._first = this._last = undefined
    this._size = 0
  }
}
