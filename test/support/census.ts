import type { Page } from './browser.js'

async function countAfterCollecting(page: Page) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))))
  await page.devtools('HeapProfiler.collectGarbage')
  await page.devtools('HeapProfiler.collectGarbage')
  const { nodes, jsEventListeners } = await page.devtools('Memory.getDOMCounters')
  return { nodes, jsEventListeners }
}

/** Chromium's counts of nodes and listeners, once collecting garbage no longer lowers them. */
export async function census(page: Page) {
  let counts = await countAfterCollecting(page)
  for (;;) {
    const next = await countAfterCollecting(page)
    if (next.nodes >= counts.nodes && next.jsEventListeners >= counts.jsEventListeners) return next
    counts = next
  }
}
