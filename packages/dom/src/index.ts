export * from './input/index.js'
export * from './page/index.js'
export * from './render/tags/html.js'
export { bindList } from './render/bindList.js'
export { boundary } from './render/boundary.js'
export type { Child } from './render/children.js'
export type { Place } from './render/insertDom.js'
export { insertDomB } from './render/insertDomB.js'
export { insertDomE } from './render/insertDomE.js'
export type { FieldPath } from './render/insertValue.js'
export { insertValueB } from './render/insertValueB.js'
export { insertValueE } from './render/insertValueE.js'
export { list } from './render/list.js'
export { mount } from './render/mount.js'
export { onMount } from './render/onMount.js'
export { unsafeHtml, type UnsafeHtml } from './render/props/unsafeHtml.js'
export { unsafeUrl, type UnsafeUrl } from './render/props/unsafeUrl.js'
export { element } from './render/tags/element.js'
export { TEXT } from './render/tags/TEXT.js'
export type {
  ElementConstructor,
  HtmlConstructor,
  HtmlTag,
  Props,
} from './render/types/constructors.js'
export type { Classes, ElementProps, Handler, Style } from './render/types/props.js'
