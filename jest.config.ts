import type { Config } from 'jest'

const config: Config = {
  roots: ['<rootDir>/packages', '<rootDir>/test'],
  testMatch: ['**/test/**/*.test.ts?(x)'],
  // Jest would leave a core idle, which on two cores is half of them.
  maxWorkers: '100%',
  // This only ends a test that hangs. None is timed, so a busy machine must not fail one.
  testTimeout: 60_000,
  globalSetup: '<rootDir>/test/support/host/setup.mjs',
  globalTeardown: '<rootDir>/test/support/host/teardown.mjs',
  modulePathIgnorePatterns: ['/dist/'],
  // Tests run on the source. They are transpiled only: types have their own checks.
  transform: {
    '\\.tsx?$': [
      'ts-jest',
      { tsconfig: '<rootDir>/tsconfig.jest.json', diagnostics: { ignoreCodes: [151002] } },
    ],
  },
  // This one package is published as TypeScript.
  transformIgnorePatterns: ['/node_modules/(?!.*reactive-framework-test-suite)'],
  moduleNameMapper: {
    '^@pikelet/([^/]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^@pikelet/([^/]+)/(.+)$': '<rootDir>/packages/$1/src/$2.ts',
    '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1'],
  },
}

export default config
