import { best, geometricMean, ratio } from './ratios.mjs'

const isSize = (workload) => workload.startsWith('bytes a ')

const digits = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(value < 1 ? 2 : 3))

const duration = (ns) =>
  ns < 1e3 ? `${digits(ns)} ns` : ns < 1e6 ? `${digits(ns / 1e3)} µs` : `${digits(ns / 1e6)} ms`

const short = (value) => value.toFixed(value < 0.095 ? 3 : value < 10 ? 2 : 0)

const markdown = ([head, ...rows]) =>
  [head, head.map((_, at) => (at ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')

/** One row for each workload: our own figure in nanoseconds, and our figure over each peer's. */
export function comparison(figures) {
  const peers = Object.keys(figures).filter((name) => name !== 'pikelet')
  const workloads = Object.keys(figures.pikelet)
  const cell = (found) =>
    found ? `${short(found.value)} (${short(found.least)}–${short(found.greatest)})` : 'n/a'
  const ours = (workload) => {
    const value = best(figures.pikelet[workload])
    return isSize(workload) ? `${digits(value)} B` : duration(value)
  }
  const mean = (peer) => {
    const timed = workloads.filter((workload) => !isSize(workload))
    const ratios = timed.flatMap((workload) => ratio(figures, peer, workload)?.value ?? [])
    return `**${short(geometricMean(ratios))}**`
  }
  return markdown([
    ['', 'Pikelet', ...peers.map((peer) => `÷ ${peer}`)],
    ...workloads.map((each) => [
      each,
      ours(each),
      ...peers.map((peer) => cell(ratio(figures, peer, each))),
    ]),
    ['**geometric mean of times**', '', ...peers.map(mean)],
  ])
}

export function growth({ sizes, scaling, steps, grown }) {
  const [small, large] = sizes.map((size) => size.toLocaleString('en'))
  const rows = Object.entries(scaling).map(([name, [before, after]]) => [
    name,
    duration(before.time),
    short(after.time / before.time),
    `${digits(before.bytes)} B`,
    short(after.bytes / before.bytes),
  ])
  const table = markdown([
    [
      '',
      `Time an item at ${small}`,
      `× at ${large}`,
      `Memory an item at ${small}`,
      `× at ${large}`,
    ],
    ...rows,
  ])
  const change = `${grown < 0 ? 'shrank' : 'grew'} by ${Math.abs(grown).toLocaleString('en')} bytes`
  return `${table}\n\nOver ${steps.toLocaleString('en')} steps through a join, a switch and a flat-map, the heap ${change}.`
}
