import { scope } from '@pikelet/core'
import { description, type Instance } from './description.js'
import { NO_OUTPUT, type Outputs } from './outputs.js'
import type { Wiring } from './wires.js'

/** The component that runs `build` in a scope of its own, and feeds back what that selects. */
export const fedBack = <C, On>(layWires: () => Wiring, build: (on: On & Outputs) => Instance): C =>
  description(() => {
    const [instance] = scope(() => {
      const { on, connect } = layWires()
      const built = build(on as On & Outputs)
      connect(built.selected)
      return built
    })
    return { ...instance, selected: NO_OUTPUT }
  })
