import type { Behavior } from '@pikelet/core'
import type { AttributesWithAdvice, ChildWithAdvice, StreamAdvice } from './advice.js'
import type { GlobalAttributes, HtmlAttributes, InputKinds, SelectKinds } from './htmlAttributes.js'
import type { ElementProps } from './props.js'

/**
 * The name of a current HTML tag.
 *
 * @category Elements
 */
export type HtmlTag = keyof HtmlAttributes

/**
 * The props of the HTML tag `K`, for a function of yours that passes them on.
 *
 * @category Elements
 */
export type Props<K extends HtmlTag> = K extends 'input'
  ? InputProps<InputKinds[keyof InputKinds]>
  : K extends 'select'
    ? SelectProps<SelectKinds[keyof SelectKinds]>
    : ElementProps<HTMLElementTagNameMap[K], GlobalAttributes & HtmlAttributes[K]>

type KeysOf<Union> = Union extends object ? keyof Union : never

/** The compiler looks for unknown names only in an object literal, so `Held` is searched here. */
type BehaviorOfProps<Known, Held> = Behavior<Known | null | undefined> &
  Behavior<Held> &
  ([KeysOf<Held>] extends [KeysOf<Known>]
    ? unknown
    : { unknownProp: Exclude<KeysOf<Held>, KeysOf<Known>> })

type VaryingProps<Known, Held> =
  Known | null | undefined | BehaviorOfProps<Known, Held> | StreamAdvice

/**
 * Makes an element from props, which may be left out or vary as a whole, and children.
 *
 * @category Elements
 */
export interface ElementConstructor<E, Attributes> {
  <Held = never>(
    props: VaryingProps<ElementProps<E, AttributesWithAdvice<Attributes>>, Held>,
    ...children: ChildWithAdvice[]
  ): E
  (...children: ChildWithAdvice[]): E
}

/** Makes an element that can have no children. */
type ChildlessConstructor<K extends HtmlTag> = <Held = never>(
  props?: VaryingProps<
    ElementProps<
      HTMLElementTagNameMap[K],
      AttributesWithAdvice<GlobalAttributes & HtmlAttributes[K]>
    >,
    Held
  >,
) => HTMLElementTagNameMap[K]

type VoidTag =
  | 'area'
  | 'base'
  | 'br'
  | 'col'
  | 'embed'
  | 'hr'
  | 'img'
  | 'link'
  | 'meta'
  | 'source'
  | 'track'
  | 'wbr'

type InputAttributes = GlobalAttributes & Omit<HtmlAttributes['input'], 'type'>

type InputProps<Kind, Attributes = InputAttributes> = ElementProps<HTMLInputElement, Attributes> &
  Kind

type SelectAttributes = GlobalAttributes & Omit<HtmlAttributes['select'], 'multiple'>

type SelectProps<Kind, Attributes = SelectAttributes> = ElementProps<
  HTMLSelectElement,
  Attributes
> &
  Kind

// When none of many signatures fits, the compiler explains only the last, so that has the advice.
type AnyInputProps = InputProps<InputKinds[keyof InputKinds], AttributesWithAdvice<InputAttributes>>
type AnySelectProps = SelectProps<
  SelectKinds[keyof SelectKinds],
  AttributesWithAdvice<SelectAttributes>
>

/** The `type` decides what `bind` takes, and what `extractValueB` reads from the result. */
interface InputConstructor {
  // A `mapB` in the argument gets its expected type from the first signature, if that is a union.
  <Held = never>(props: BehaviorOfProps<Props<'input'>, Held> | null): HTMLInputElement
  (props: InputProps<InputKinds['checkbox']>): HTMLInputElement & { type: 'checkbox' }
  (props: InputProps<InputKinds['radio']>): HTMLInputElement & { type: 'radio' }
  (props: InputProps<InputKinds['file']>): HTMLInputElement & { type: 'file' }
  <Held = never>(props?: VaryingProps<AnyInputProps, Held>): HTMLInputElement
}

interface SelectConstructor {
  <Held = never>(
    props: BehaviorOfProps<Props<'select'>, Held> | null,
    ...children: ChildWithAdvice[]
  ): HTMLSelectElement
  (
    props: SelectProps<SelectKinds['multiple']>,
    ...children: ChildWithAdvice[]
  ): HTMLSelectElement & { multiple: true }
  (...children: ChildWithAdvice[]): HTMLSelectElement
  <Held = never>(
    props: VaryingProps<AnySelectProps, Held>,
    ...children: ChildWithAdvice[]
  ): HTMLSelectElement
}

/**
 * The constructor for the HTML tag `K`.
 *
 * @category Elements
 */
export type HtmlConstructor<K extends HtmlTag> = K extends 'input'
  ? InputConstructor
  : K extends 'select'
    ? SelectConstructor
    : K extends 'script'
      ? (props?: Props<K>) => HTMLScriptElement
      : K extends VoidTag
        ? ChildlessConstructor<K>
        : ElementConstructor<HTMLElementTagNameMap[K], GlobalAttributes & HtmlAttributes[K]>

/** The attributes of an element that the types know nothing of. */
export type OpenAttributes = Record<string, unknown>

export type CustomConstructor<E, Attributes> = ElementConstructor<E, GlobalAttributes & Attributes>
