/** What a user can do with an installed Pikelet, whichever way it came. */
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describeInBrowser, type TestBrowser } from '../support/browser.js'
import { root, type Project } from './project.js'

/** Makes Node take the CommonJS build for `require`, as Jest does. */
export const withoutRequireOfModules = '--no-experimental-require-module'

export const typeCheck = (project: Project, options: string, ...files: string[]): Promise<string> =>
  project.run(
    'tsc',
    ...`--noEmit --strict --skipDefaultLibCheck --target es2022 ${options}`.split(' '),
    ...files,
  )

export async function expectCounter(browser: TestBrowser, script: string): Promise<void> {
  const page = await browser.open({ html: '<div id="app"></div>', script })
  await page.dblclick('button')
  expect(await page.textContent('button')).toBe('Clicks: 2')
}

export function worksInNode(project: Project, specifiers: string[]): void {
  test('every entry point and function loads by import and by require', async () => {
    expect(await project.run('node', 'entries.mjs', ...specifiers)).toBe('loaded')
  })

  test('the CommonJS build has the same exports', async () => {
    const args = [withoutRequireOfModules, 'entries.mjs', ...specifiers]
    expect(await project.run('node', ...args)).toBe('loaded')
  })

  test('import and require share one engine', async () => {
    expect(await project.run('node', 'diamond.mjs')).toBe('12,24')
  })

  test('a request is answered', async () => {
    expect(await project.run('node', 'request.mjs')).toBe('42')
  })
}

const bundlers: Record<string, (project: Project) => Promise<string>> = {
  esbuild: (project) => project.run('esbuild', 'app.mjs', '--bundle'),
  rollup: (project) => {
    const plugin = require.resolve('@rollup/plugin-node-resolve', { paths: [root] })
    const config = `module.exports = { plugins: [require(${JSON.stringify(plugin)}).nodeResolve()] }`
    project.write('rollup.config.cjs', config)
    return project.run('rollup', '-c', '--input=app.mjs', '--format=iife', '--failAfterWarnings')
  },
  async Vite(project) {
    await project.run('vite', 'build')
    const [script] = readdirSync(join(project.folder, 'dist/assets'))
    return project.read(`dist/assets/${script}`)
  },
}

export function worksWithTools(project: Project, specifiers: string[]): void {
  test('Jest needs no configuration', async () => {
    expect(JSON.parse(await project.run('jest', '--json'))).toMatchObject({ numPassedTests: 1 })
  })

  test('import and require share one engine in a bundle', async () => {
    await project.run('esbuild', 'diamond.mjs', '--bundle', '--outfile=bundled.cjs')
    expect(await project.run('node', 'bundled.cjs')).toBe('12,24')
  })

  test.each([
    ['nodenext', '--module nodenext'],
    ['bundler', '--module preserve --moduleResolution bundler'],
  ])('the declarations are sound under %s resolution', async (_, options) => {
    const imports = specifiers.map(
      (specifier, index) => `export * as m${index} from '${specifier}'`,
    )
    project.write('all.mts', imports.join('\n'))
    // Emitting declarations fails if the type of an export cannot be named from outside.
    expect(await typeCheck(project, `${options} --declaration`, 'all.mts', 'page.mts')).toBe('')
  })

  describeInBrowser('in a browser', (browser) => {
    test.each(Object.entries(bundlers))('a page bundled by %s works', async (_, bundle) => {
      await expectCounter(browser, await bundle(project))
    })
  })
}
