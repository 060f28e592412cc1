import type * as dagre from '@dagrejs/dagre'
import type { Arrow, Box, Diagram } from './diagram.js'

export type Dagre = typeof dagre

/** It is loaded when a panel opens, so that the rest of the package works without it. */
export const loadDagre = (): Promise<Dagre> => import('@dagrejs/dagre')

export interface Layout {
  readonly width: number
  readonly height: number
  readonly boxes: ReadonlyArray<Box & { readonly left: number; readonly top: number }>
  /** `path` is in SVG's notation. */
  readonly arrows: ReadonlyArray<Arrow & { readonly path: string }>
}

interface Point {
  readonly x: number
  readonly y: number
}

export const BOX_WIDTH = 148
export const ROW_HEIGHT = 36
const ARROWHEAD = 4

const heightOf = ({ rows }: Box): number => Math.max(rows.length, 1) * ROW_HEIGHT

/** A curve that leaves and arrives level at each point, with a head at the last. */
function pathThrough(points: readonly Point[]): string {
  const curves = points.map(({ x, y }, at) => {
    const before = points[at - 1]
    if (!before) return `M${x} ${y}`
    const middle = (before.x + x) / 2
    return `C${middle} ${before.y} ${middle} ${y} ${x} ${y}`
  })
  const back = points.at(-1)!.x < points[0]!.x ? ARROWHEAD : -ARROWHEAD
  return `${curves.join('')}m${back} ${-back}l${-back} ${back}l${back} ${back}`
}

export function layOut({ Graph, layout }: Dagre, { boxes, arrows }: Diagram): Layout {
  const graph = new Graph()
  graph.setGraph({ rankdir: 'LR', ranksep: 32, nodesep: 12, edgesep: 8, marginx: 16, marginy: 16 })
  for (const box of boxes) graph.setNode(box.key, { width: BOX_WIDTH, height: heightOf(box) })
  for (const { from, to } of arrows) graph.setEdge(from, to, {})
  if (boxes.length) layout(graph)

  const byKey = new Map(boxes.map((box) => [box.key, box]))
  const centreOf = (key: string): Point => graph.node(key) as Point
  /** An arrow leaves from the last row of a box, and arrives at the first. */
  function pointsOf({ from, to }: Arrow): Point[] {
    const [start, end] = [centreOf(from), centreOf(to)]
    const reach = (Math.sign(end.x - start.x) * BOX_WIDTH) / 2
    const toEndRow = (key: string): number => (heightOf(byKey.get(key)!) - ROW_HEIGHT) / 2
    // Dagre gives a point in each gap, and one in each column that the arrow crosses.
    const crossings = (graph.edge(from, to).points as Point[])
      .slice(1, -1)
      .filter((_, at) => at % 2)
    return [
      { x: start.x + reach, y: start.y + toEndRow(from) },
      ...crossings.flatMap(({ x, y }) => [-reach, reach].map((side) => ({ x: x + side, y }))),
      { x: end.x - reach, y: end.y - toEndRow(to) },
    ]
  }

  const { width = 0, height = 0 } = graph.graph() as { width?: number; height?: number }
  return {
    width,
    height,
    boxes: boxes.map((box) => {
      const { x, y } = centreOf(box.key)
      return { ...box, left: x - BOX_WIDTH / 2, top: y - heightOf(box) / 2 }
    }),
    arrows: arrows.map((arrow) => ({ ...arrow, path: pathThrough(pointsOf(arrow)) })),
  }
}
