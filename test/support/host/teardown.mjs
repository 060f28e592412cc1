// Jest's global teardown: stops what `setup.mjs` started, and says which browsers were missing.
export default () => globalThis.stopBrowserHost()
