import {
  captureScope,
  constantB,
  fromBinderE,
  isBehavior,
  mergeE,
  onValue,
  scanB,
  startsWith,
  switchMapB,
  valueNow,
  type Behavior,
  type EventStream,
} from '@pikelet/core'
import { extractValueB, extractValueE, extractValueOnEventE } from '@pikelet/dom'
import { isRecord } from '../checks.js'
import type { Makers } from './offered.js'
import { announceRadioWrite, radioWritesE } from './radios.js'

const writingProps = ['value', 'checked', 'bind', 'name', 'min', 'max', 'step', 'multiple']

/** The Behaviors among `props` that can change what a control holds. */
const writersIn = (props: unknown): Behavior<unknown>[] =>
  (isRecord(props) ? writingProps.map((name) => props[name]) : [props]).filter(isBehavior)

/** Fires once the page shows a value of `writer`, which may itself come from the control. */
const writesOf = (writer: Behavior<unknown>): EventStream<void> =>
  fromBinderE<void>((sink) => onValue(() => sink.next(), writer))

/** A control fires no event when it is written to, so it is read again after each write. */
const heldBy = (control: Element, props: unknown): Behavior<unknown> => {
  const sampled = extractValueB(control)
  const writes = writersIn(props).map(writesOf)
  if (!writes.length) return sampled
  const written = extractValueOnEventE(control, mergeE(...writes))
  return startsWith(valueNow(sampled), mergeE(extractValueE(control), written))
}

/** Counts as a write to a radio that has just been made, since placing it can uncheck another. */
const placement = (): Behavior<unknown> => constantB(undefined)

/** A radio is followed afresh after each write to any radio. */
const checkedB = (radio: Element): Behavior<unknown> => {
  const writes = mergeE(writesOf(placement()), radioWritesE())
  return switchMapB(
    () => extractValueB(radio),
    scanB(0, (count) => count + 1, writes),
  )
}

/** The outputs of a form control. Its type says whether it has a `value` or is `checked`. */
export const controlMakers = (control: Element, props: unknown): Makers => {
  const isRadio = (control as HTMLInputElement).type === 'radio'
  if (isRadio) {
    for (const writer of [placement(), ...writersIn(props)]) onValue(announceRadioWrite, writer)
  }
  // The state belongs to the control's scope, and not to that of whoever first reads the output.
  const inScope = captureScope()
  const held = (): unknown => inScope(() => (isRadio ? checkedB(control) : heldBy(control, props)))
  return { value: held, checked: held, edit: () => extractValueE(control) }
}
