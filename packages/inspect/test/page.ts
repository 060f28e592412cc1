// The globals of the page in panel.browser.test.ts.
export * as core from '@pikelet/core'
export * as dom from '@pikelet/dom'
export * as inspect from '@pikelet/inspect'
export * as web from '@pikelet/web'
