packages:
  - packages/*
  - tools

# What tools/package.json lists is used from the root.
publicHoistPattern:
  - '@arethetypeswrong/cli'
  - '@eslint/js'
  - '@happy-dom/global-registrator'
  - '@happy-dom/jest-environment'
  - '@rollup/plugin-node-resolve'
  - '@sinonjs/fake-timers'
  - '@tanstack/query-core'
  - '@types/jest'
  - '@types/node'
  - '@types/react-dom'
  - '@types/ws'
  - dom-accessibility-api
  - eslint
  - expect-type
  - fast-check
  - globals
  - happy-dom
  - jest
  - playwright-core
  - prettier
  - publint
  - puppeteer-core
  - reactive-framework-test-suite
  - rxjs
  - selenium-webdriver
  - terser
  - ts-jest
  - ts-node
  - typescript-eslint
  - vite
  - ws

# Peers come from the workspace or the root, so our own names are never looked up in a registry.
autoInstallPeers: false

# These ship their binaries as optional dependencies, and need no install script.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver
