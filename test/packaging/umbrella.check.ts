import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeInBrowser } from '../support/browser.js'
import { Project, root, umbrella } from './project.js'
import {
  expectCounter,
  typeCheck,
  withoutRequireOfModules,
  worksInNode,
  worksWithTools,
} from './uses.js'

const project = new Project()

describe('the umbrella from its tarball, alone', () => {
  beforeAll(() => project.install(umbrella.tarball))

  test('core needs neither React nor the types of the DOM or Node', async () => {
    expect(existsSync(join(project.folder, 'node_modules/react'))).toBe(false)
    expect(await typeCheck(project, '--module nodenext --lib es2022', 'core.cts')).toBe('')
  })

  test('the declarations say nothing of the engine', () => {
    const types = 'node_modules/pikelet/dist/types'
    const text = readdirSync(join(project.folder, types), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.d.cts'))
      .map((file) => project.read(join(types, file)))
      .join('')
    expect(text).toContain('interface Behavior<')
    expect(text.match(/class (Node|Edge)\b|\b_rank\b/g)).toBeNull()
  })

  test.each([
    'pikelet/dist/esm/core/index.js',
    'pikelet/engine/scheduler',
    'pikelet/../esm/core/index',
  ])('%s is no way into the engine', async (path) => {
    const attempt = project.run('node', '-e', `import('${path}')`)
    await expect(attempt).rejects.toThrow(/ERR_MODULE_NOT_FOUND|ERR_INVALID_MODULE_SPECIFIER/)
  })

  test.each(['import', 'require', 'script'])(
    'source maps lead to the source, by %s',
    async (way) => {
      const flags = ['--enable-source-maps', withoutRequireOfModules]
      const frame = await project.run('node', ...flags, 'mistake.mjs', way)
      const [, file, line] = /node_modules\/pikelet\/(.+\.ts):(\d+):/.exec(frame) ?? []
      expect(frame).toContain('.ts:')
      const source = readFileSync(join(root, file!), 'utf8').split('\n')
      expect(source[Number(line) - 1]).toContain('new TypeError')
    },
  )

  describeInBrowser('in a browser', (browser) => {
    test('a script tag gives the global Pikelet', async () => {
      const app = `
        const { atomB, modifyB, dom } = Pikelet
        const count = atomB(0)
        const onclick = () => modifyB((n) => n + 1, count)
        dom.mount('app', () => dom.BUTTON({ onclick }, dom.svg.SVG(), 'Clicks: ', count))`
      await expectCounter(browser, project.read('node_modules/pikelet/dist/pikelet.min.js') + app)
    })
  })
})

describe('the umbrella from its tarball, with React 19', () => {
  beforeAll(() => project.install(umbrella.tarball, 'react@19', '@types/react@19'))

  worksInNode(project, umbrella.specifiers)
  worksWithTools(project, umbrella.specifiers)
})
