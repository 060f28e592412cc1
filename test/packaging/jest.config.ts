import type { Config } from 'jest'

const config: Config = {
  rootDir: '../..',
  roots: ['<rootDir>/test/packaging'],
  testMatch: ['**/*.check.ts'],
  testTimeout: 360_000,
  // The checks spend their time in other processes, and part of it waiting for installs.
  maxWorkers: 2,
  verbose: true,
  testSequencer: '<rootDir>/test/packaging/order.cjs',
  globalSetup: '<rootDir>/test/packaging/pack.mjs',
  globalTeardown: '<rootDir>/test/support/host/teardown.mjs',
  transform: {
    '\\.ts$': [
      'ts-jest',
      { tsconfig: '<rootDir>/tsconfig.jest.json', diagnostics: { ignoreCodes: [151002] } },
    ],
  },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1'] },
}

export default config
