import type { Behavior, EventStream, Varying } from '@pikelet/core'
import type { EventsOf, HtmlConstructor, HtmlTag, Props } from '@pikelet/dom'
import type { SvgProps, SvgTag } from '@pikelet/dom/svg'
import type { Child, OutputOf } from '../children.js'
import type { Component } from '../description.js'

type Streams<Events> = { readonly [Name in keyof Events]: EventStream<Events[Name]> }

/**
 * What every element offers: a stream for each DOM event, by its name, and the `element` itself for
 * functions of the DOM package such as `elementSizeB`. Each is made when it is first read.
 * A spread, `{ ...outputs }`, copies the standard events. Copy a custom event by its name.
 *
 * @category Types
 */
export interface ElementOutputs<E> extends Streams<HTMLElementEventMap> {
  readonly element: E
}

/**
 * What an input, a text area or a select offers.
 *
 * @category Types
 */
export interface FieldOutputs<E, Value> extends ElementOutputs<E> {
  /**
   * What it holds. It changes at once when the user edits it, and one step after one of its own
   * props writes to it.
   */
  readonly value: Behavior<Value>
  /**
   * The new value, each time the user changes it. It does not fire when a prop writes the value.
   */
  readonly edit: EventStream<Value>
}

/**
 * What a checkbox or a radio offers.
 *
 * @category Types
 */
export interface CheckOutputs extends ElementOutputs<HTMLInputElement> {
  /**
   * Whether it is checked. It changes at once when the user clicks, and one step after a prop
   * checks it or another radio of its group.
   */
  readonly checked: Behavior<boolean>
  /** Whether it is now checked, each time the user changes that. */
  readonly edit: EventStream<boolean>
}

export type OptionalProps<P> = Varying<P | null | undefined>

/**
 * Describes an element from props, which may be left out or vary as a whole, and children. What is
 * selected in the children is selected in the result.
 *
 * @category Types
 */
export interface Tag<P, Available> {
  <C extends Child[]>(props: OptionalProps<P>, ...children: C): Component<Available, OutputOf<C>>
  <C extends Child[]>(...children: C): Component<Available, OutputOf<C>>
  // The compiler explains a mistake by the last signature, and most mistakes are in props.
  <C extends Child[]>(props: P, ...children: C): Component<Available, OutputOf<C>>
}

type InputProps<Type> = Extract<Props<'input'>, { readonly type: Type }>

export type CheckboxProps = Omit<InputProps<'checkbox'>, 'type'>

/** The `type` decides what it offers. */
interface InputTag {
  (props: InputProps<'checkbox' | 'radio'>): Component<CheckOutputs>
  (props: InputProps<'file'>): Component<FieldOutputs<HTMLInputElement, readonly File[]>>
  (props?: OptionalProps<Props<'input'>>): Component<FieldOutputs<HTMLInputElement, string>>
}

interface MultipleSelectTag {
  <C extends Child[]>(
    props: Extract<Props<'select'>, { readonly multiple: true }>,
    ...children: C
  ): Component<FieldOutputs<HTMLSelectElement, readonly string[]>, OutputOf<C>>
}

type OutputsOfTag<K extends HtmlTag> = K extends 'select' | 'textarea'
  ? FieldOutputs<HTMLElementTagNameMap[K], string>
  : K extends 'audio' | 'video'
    ? ElementOutputs<HTMLElementTagNameMap[K]> & Streams<EventsOf<HTMLElementTagNameMap[K]>>
    : ElementOutputs<HTMLElementTagNameMap[K]>

/**
 * The function that describes the HTML tag `K`. It takes children if the DOM package's does.
 *
 * @category Types
 */
export type HtmlTagOf<K extends HtmlTag> = K extends 'input'
  ? InputTag
  : K extends 'select'
    ? MultipleSelectTag & Tag<Props<K>, OutputsOfTag<K>>
    : Parameters<HtmlConstructor<K>>['length'] extends 0 | 1
      ? (...props: Parameters<HtmlConstructor<K>>) => Component<OutputsOfTag<K>>
      : Tag<Props<K>, OutputsOfTag<K>>

/**
 * The function that describes the SVG tag `K`.
 *
 * @category Types
 */
export type SvgTagOf<K extends SvgTag> = Tag<SvgProps<K>, ElementOutputs<SVGElementTagNameMap[K]>>
