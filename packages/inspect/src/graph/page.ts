import type { GraphNode } from '../parts.js'

export const nodesOnPage = (): GraphNode[] => []
