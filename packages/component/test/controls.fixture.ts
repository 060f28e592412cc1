export { atomB, liftB, mapB, pipe, setB } from '@pikelet/core'
export { go, runComponent, use } from '@pikelet/component'
export { div, input, output } from '@pikelet/component/elements'
