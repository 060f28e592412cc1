export * from './input/index.js'
export * from './page/index.js'
export * from './render/tags/html.js'
export { bindList } from './render/bindList.js'
export { boundary } from './render/boundary.js'
export type { Child } from './render/children.js'
export { insertDomB, insertDomE, type Place } from './render/insertDom.js'
export { insertValueB, insertValueE, type FieldPath } from './render/insertValue.js'
export { list } from './render/list.js'
export { mount } from './render/mount.js'
export { onMount } from './render/onMount.js'
export { unsafeHtml, unsafeUrl, type UnsafeHtml, type UnsafeUrl } from './render/props/unsafe.js'
export { element } from './render/tags/element.js'
export { TEXT } from './render/tags/text.js'
export type {
  ElementConstructor,
  HtmlConstructor,
  HtmlTag,
  Props,
} from './render/types/constructors.js'
export type { Classes, ElementProps, Handler, Style } from './render/types/props.js'
