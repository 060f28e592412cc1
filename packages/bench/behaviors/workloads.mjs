// Each library builds these graphs in its own idiom. A graph gives `write(n)`, which is one
// operation, and reports every value that its observers hear to `see`.
//
//   diamond          one value, five functions of it, and their sum
//   deep             a chain of 100
//   broad            one value, and 100 functions of it, each observed
//   lattice          10 values under 10 layers of 10, each a function of two in the layer below
//   switching        follows one of two derived values; each operation switches, and writes the other
//   build and drop   makes and observes 20,000 derived values, writes once, and stops them all
//   batched writes   ten values written at once, and their sum
//   unobserved read  writes a value, and reads the end of a chain of 10 that nothing observes

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

export const NODES = 20_000

const names = {
  diamond: 'diamond',
  deep: 'deep',
  broad: 'broad',
  lattice: 'lattice',
  switching: 'switching',
  'build and drop': 'buildAndDrop',
  'batched writes': 'batchedWrites',
  'unobserved read': 'unobservedRead',
}

export const driving = (graph) => (library) => {
  let sum = 0
  let written = 0
  const write = library[graph]((n) => void (sum = (sum + n) | 0))
  return (count) => {
    sum = 0
    for (let n = 0; n < count; n++) write((written = (written + 1) & 0xffff))
    return sum
  }
}

export const workloads = Object.fromEntries(
  Object.entries(names).map(([name, graph]) => [name, driving(graph)]),
)

/** The heap that one derived value and its observer take, and the user's function with them. */
export function bytesPerNode(library) {
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed)
  const before = heap()
  const stops = library.observedNodes(() => {})
  const bytes = (heap() - before) / NODES
  stops.forEach((stop) => stop())
  return bytes
}
