import type { GraphPart, GraphView } from '@pikelet/core/extend'

export type GraphNode = GraphPart<'node'>
export type GraphObserver = GraphPart<'observer'>
export type GraphScope = GraphPart<'scope'>
export type NodeFacts = ReturnType<GraphView['node']>
