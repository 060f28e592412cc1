/**
 * What it takes to write operators that look and behave like the built-in ones, and tools
 * that read the running graph.
 *
 * @module pikelet/extend
 */

export { wrongArgument } from './define/checks.js'
export { afterStep } from './extend/afterStep.js'
export { currentClock } from './extend/currentClock.js'
export { currentScope, type ScopeHandle } from './extend/currentScope.js'
export { curried, type Curried2, type Curried3 } from './extend/curried.js'
export { describedAs } from './extend/describedAs.js'
export { type GraphPart, type GraphView, graphView } from './extend/graphView.js'
export { observeWith } from './extend/observeWith.js'
export { runInScope } from './extend/runInScope.js'
export { scopeWithHandler } from './extend/scopeWithHandler.js'
export { senderOf } from './extend/senderOf.js'
export { toStop } from './extend/toStop.js'
export { type GraphEvent, watchGraph } from './extend/watchGraph.js'
