import { node } from './run.js'

test('the example checker names the line of each kind of fault', () => {
  const { status, stderr } = node(['scripts/check-examples.mjs', 'test/checks/faulty.md'])
  expect(stderr.match(/(?<=faulty\.md:).*/g)).toEqual([
    '5: States 2 but gives 1',
    expect.stringMatching(/^10: (Argument of type|No overload)/),
    expect.stringMatching(/^19: This result was never compared/),
    expect.stringMatching(/^24: Threw SyntaxError/),
    "32: Cannot find name 'valueNow'.",
    "32: Cannot find name 'constantB'.",
  ])
  expect(status).toBe(1)
})

// The checker only compiles this example, because it states its result with `assert`.
test('the test of a view in the testing guide passes', () => {
  const script = `
    import { transformSync } from 'esbuild'
    import { examplesIn } from './scripts/examples/extract.mjs'
    const { code } = examplesIn('docs/testing.md').find(({ code }) => code.includes('node:test'))
    console.log(transformSync(code, { loader: 'ts' }).code)`
  const { stdout: program } = node(['--input-type=module', '-e', script])
  const { status, stdout } = node(['--test-reporter=tap', '--input-type=module', '-e', program])
  expect(stdout).toMatch(/^# pass 1$/m)
  expect(status).toBe(0)
})
