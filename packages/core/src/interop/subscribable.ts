declare global {
  // Declared just as RxJS declares it, so that the two merge.
  interface SymbolConstructor {
    readonly observable: symbol
  }
}

/**
 * The callbacks of the observable protocol that RxJS and others share.
 *
 * @category Interop
 */
export interface Subscriber<A> {
  next(value: A): void
  error(error: unknown): void
  complete(): void
}

/**
 * An observable of RxJS, or of any library with the same protocol.
 *
 * @category Interop
 */
export interface Subscribable<A> {
  subscribe(subscriber: Partial<Subscriber<A>>): { unsubscribe(): void }
}

/**
 * A `Subscribable` that RxJS's `from` recognises.
 *
 * @category Interop
 */
export interface InteropObservable<A> extends Subscribable<A> {
  [Symbol.observable]: () => Subscribable<A>
}

/** The name of the interop method where nothing has defined `Symbol.observable`. */
export const OBSERVABLE_KEY = '@@observable'
