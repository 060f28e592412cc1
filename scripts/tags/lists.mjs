// The four lists of tags. Each has a file, its imports, and the shape of the line that defines a tag.
import { html, svg } from './table.mjs'

/** The tags that treat some props or their children specially, with the dialect that does so. */
const dialects = {
  audio: 'stateDialect',
  input: 'fieldDialect',
  option: 'stateDialect',
  script: 'scriptDialect',
  select: 'selectDialect',
  template: 'templateDialect',
  textarea: 'fieldDialect',
  video: 'stateDialect',
}

/** The tags whose components offer what the user has entered. */
const controls = ['input', 'select', 'textarea']

const call = (factory, ...args) => `/* @__PURE__ */ ${factory}(${args.filter(Boolean).join(', ')})`

export const lists = [
  {
    file: 'packages/dom/src/render/tags/html.ts',
    table: html,
    category: 'HTML tags',
    imports: `
      import { fieldDialect } from '../controls/field.js'
      import { selectDialect } from '../controls/select.js'
      import type { HtmlConstructor } from '../types/constructors.js'
      import { templateDialect } from './dialects.js'
      import { scriptDialect } from './script.js'
      import { stateDialect } from './state.js'
      import { tag } from './tag.js'`,
    define: ({ tag, domName }) =>
      `${domName}: HtmlConstructor<'${tag}'> = ${call('tag', `'${tag}'`, dialects[tag])}`,
  },
  {
    file: 'packages/dom/src/render/tags/svg.ts',
    table: svg,
    category: 'SVG tags',
    imports: `
      import type { SvgConstructor } from '../types/svgAttributes.js'
      import { scriptDialect } from './script.js'
      import { svgTag } from './svgElement.js'`,
    define: ({ tag, domName }) =>
      `${domName}: SvgConstructor<'${tag}'> = ${call('svgTag', `'${tag}'`, dialects[tag])}`,
  },
  {
    file: 'packages/component/src/tags/html.ts',
    table: html,
    category: 'HTML tags',
    isComponent: true,
    imports: `
      import * as dom from '@pikelet/dom'
      import { controlMakers } from './control.js'
      import { tag } from './tag.js'
      import type { HtmlTagOf } from './types.js'`,
    define: ({ tag, domName, componentName }) =>
      `${componentName}: HtmlTagOf<'${tag}'> = ` +
      call(
        'tag',
        `'${componentName}'`,
        `dom.${domName}`,
        controls.includes(tag) && 'controlMakers',
      ),
  },
  {
    file: 'packages/component/src/tags/svg.ts',
    table: svg,
    category: 'SVG tags',
    isComponent: true,
    imports: `
      import * as dom from '@pikelet/dom/svg'
      import { tag } from './tag.js'
      import type { SvgTagOf } from './types.js'`,
    define: ({ tag, domName, componentName }) =>
      `${componentName}: SvgTagOf<'${tag}'> = ${call('tag', `'${componentName}'`, `dom.${domName}`)}`,
  },
]
