// Types that exist for the sake of the compiler's error messages. They accept no further value.

import type { Accepts } from '@pikelet/core'
import type { Child } from '../children.js'

/**
 * No value has this type. In a union, its `_tag` makes it the closest match for a stream, so the
 * compiler reports that the stream lacks the other property, whose name is the advice.
 */
export interface StreamAdvice {
  readonly _tag: 'EventStream'
  readonly 'a stream has no value to show: make it a Behavior with startsWith': never
}

/** With `Node` in it, `Parameters<typeof DIV>` can still be passed on as children. */
type StreamAsChild = StreamAdvice & Node

export type ChildWithAdvice = Child | StreamAsChild | ReadonlyArray<Child | StreamAsChild>

export type AttributesWithAdvice<Attributes> = {
  [K in keyof Attributes]: K extends 'bind' ? Attributes[K] : Attributes[K] | StreamAdvice
}

/** Put first in an intersection, this is what the compiler names when `bind` gets no atom. */
export interface MustBeAnAtom extends Accepts<never> {
  /** Without a member of its own, the compiler would name `Accepts` instead. */
  readonly _tag: 'Behavior'
}
