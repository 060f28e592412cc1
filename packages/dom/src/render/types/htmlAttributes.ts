import type { Behavior } from '@pikelet/core'
import type { UnsafeHtml } from '../props/unsafeHtml.js'
import type { UnsafeUrl } from '../props/unsafeUrl.js'
import type { MustBeAnAtom } from './advice.js'
import type { Prop } from './props.js'

// Attributes are spelled as in HTML. A name with capitals is a property that no attribute has.

/** A `TrustedHTML` or a `TrustedScriptURL`, from one of the page's own Trusted Types policies. */
type TrustedValue = { toJSON(): string } & { readonly getTime?: never }

export type Url = string | URL | UnsafeUrl | TrustedValue
type Numeric = number | `${number}`
export type CrossOrigin = boolean | 'anonymous' | 'use-credentials'
export type BrowsingContext = '_self' | '_blank' | '_parent' | '_top' | (string & {})
type Loading = 'eager' | 'lazy'
type Priority = 'high' | 'low' | 'auto'
type Method = 'get' | 'post' | 'dialog'
type Encoding = 'application/x-www-form-urlencoded' | 'multipart/form-data' | 'text/plain'

/** The attributes that HTML and SVG share. */
export interface CoreAttributes {
  autofocus: boolean
  id: string
  lang: string
  nonce: string
  part: string
  role: string
  slot: string
  tabindex: Numeric
  innerHTML: UnsafeHtml | TrustedValue
  textContent: string | number
}

export interface GlobalAttributes extends CoreAttributes {
  accesskey: string
  autocapitalize: boolean | 'off' | 'none' | 'on' | 'sentences' | 'words' | 'characters'
  autocorrect: boolean | 'on' | 'off'
  contenteditable: boolean | 'true' | 'false' | 'plaintext-only'
  dir: 'ltr' | 'rtl' | 'auto'
  draggable: boolean | 'true' | 'false'
  enterkeyhint: 'enter' | 'done' | 'go' | 'next' | 'previous' | 'search' | 'send'
  exportparts: string
  hidden: boolean | 'until-found'
  inert: boolean
  inputmode: 'none' | 'text' | 'decimal' | 'numeric' | 'tel' | 'search' | 'email' | 'url'
  itemid: string
  itemprop: string
  itemref: string
  itemscope: boolean
  itemtype: string
  popover: boolean | 'auto' | 'manual' | 'hint'
  spellcheck: boolean | 'true' | 'false'
  title: string
  translate: boolean | 'yes' | 'no'
  writingsuggestions: boolean | 'true' | 'false'
  scrollLeft: number
  scrollTop: number
}

interface Hyperlink {
  download: boolean | string
  href: Url
  ping: string
  referrerpolicy: ReferrerPolicy
  rel: string
  target: BrowsingContext
}

interface Sized {
  height: Numeric | `${number}%`
  width: Numeric | `${number}%`
}

interface Fetched {
  crossorigin: CrossOrigin
  fetchpriority: Priority
  referrerpolicy: ReferrerPolicy
}

interface Media {
  autoplay: boolean
  controls: boolean
  controlslist: string
  crossorigin: CrossOrigin
  disableremoteplayback: boolean
  loop: boolean
  muted: boolean
  preload: 'none' | 'metadata' | 'auto'
  src: Url
  currentTime: number
  playbackRate: number
  srcObject: MediaProvider
  volume: number
}

interface Listed {
  form: string
  name: string
}

interface Disableable extends Listed {
  disabled: boolean
}

interface Entered extends Disableable {
  autocomplete: AutoFill
  required: boolean
}

interface Typed extends Entered {
  dirname: string
  maxlength: Numeric
  minlength: Numeric
  placeholder: string
  readonly: boolean
  value: string | number
}

interface Submitter {
  formaction: Url
  formenctype: Encoding
  formmethod: Method
  formnovalidate: boolean
  formtarget: BrowsingContext
  popovertarget: string
  popovertargetaction: 'toggle' | 'show' | 'hide'
}

interface Cell {
  colspan: Numeric
  headers: string
  rowspan: Numeric
}

interface Edit {
  cite: Url
  datetime: string
}

/** An atom of `A`, or of some of its values. */
type AtomOf<A> = MustBeAnAtom & Behavior<A>

/** A control shows `null` and `undefined` as empty. */
type StringAtom = AtomOf<string | null | undefined>

type TextAtom = StringAtom | AtomOf<number>

type TextInputType =
  | 'button'
  | 'color'
  | 'date'
  | 'datetime-local'
  | 'email'
  | 'hidden'
  | 'image'
  | 'month'
  | 'password'
  | 'reset'
  | 'search'
  | 'submit'
  | 'tel'
  | 'text'
  | 'time'
  | 'url'
  | 'week'

/** What `bind` takes for each `type` of input. */
export interface InputKinds {
  checkbox: {
    readonly type: 'checkbox'
    readonly bind?: AtomOf<boolean | null | undefined> | undefined
  }
  radio: { readonly type: 'radio'; readonly bind?: TextAtom | undefined }
  file: { readonly type: 'file'; readonly bind?: never }
  number: { readonly type: 'number' | 'range'; readonly bind?: TextAtom | undefined }
  text: {
    readonly type?: Prop<TextInputType | 'number' | 'range'>
    readonly bind?: StringAtom | undefined
  }
  unbound: { readonly type?: Prop<HtmlAttributes['input']['type']>; readonly bind?: never }
}

/** What `value` and `bind` take for each kind of select. */
export interface SelectKinds {
  multiple: {
    readonly multiple: true
    readonly value?: Prop<readonly string[]>
    readonly bind?: AtomOf<readonly string[]> | undefined
  }
  single: {
    readonly multiple?: Prop<boolean>
    readonly value?: Prop<string | number>
    readonly bind?: TextAtom | undefined
  }
}

type PlainTag =
  | 'abbr'
  | 'address'
  | 'article'
  | 'aside'
  | 'b'
  | 'bdi'
  | 'bdo'
  | 'body'
  | 'br'
  | 'caption'
  | 'cite'
  | 'code'
  | 'datalist'
  | 'dd'
  | 'dfn'
  | 'div'
  | 'dl'
  | 'dt'
  | 'em'
  | 'figcaption'
  | 'figure'
  | 'footer'
  | 'h1'
  | 'h2'
  | 'h3'
  | 'h4'
  | 'h5'
  | 'h6'
  | 'head'
  | 'header'
  | 'hgroup'
  | 'hr'
  | 'html'
  | 'i'
  | 'kbd'
  | 'legend'
  | 'main'
  | 'mark'
  | 'menu'
  | 'nav'
  | 'noscript'
  | 'p'
  | 'picture'
  | 'pre'
  | 'rp'
  | 'rt'
  | 'ruby'
  | 's'
  | 'samp'
  | 'search'
  | 'section'
  | 'small'
  | 'span'
  | 'strong'
  | 'sub'
  | 'summary'
  | 'sup'
  | 'table'
  | 'tbody'
  | 'tfoot'
  | 'thead'
  | 'title'
  | 'tr'
  | 'u'
  | 'ul'
  | 'var'
  | 'wbr'

/** The attributes of each tag, beyond the global ones. */
export interface HtmlAttributes extends Record<PlainTag, unknown> {
  a: Hyperlink & { hreflang: string; type: string }
  area: Hyperlink & { alt: string; coords: string; shape: 'rect' | 'circle' | 'poly' | 'default' }
  audio: Media
  base: { href: Url; target: BrowsingContext }
  blockquote: { cite: Url }
  button: Disableable &
    Submitter & {
      command: string
      commandfor: string
      type: 'button' | 'submit' | 'reset'
      value: string | number
    }
  canvas: { height: Numeric; width: Numeric }
  col: { span: Numeric }
  colgroup: { span: Numeric }
  data: { value: string | number }
  del: Edit
  details: { name: string; open: boolean }
  dialog: { closedby: 'any' | 'closerequest' | 'none'; open: boolean }
  embed: Sized & { src: Url; type: string }
  fieldset: Disableable
  form: {
    'accept-charset': string
    action: Url
    autocomplete: 'on' | 'off'
    enctype: Encoding
    method: Method
    name: string
    novalidate: boolean
    rel: string
    target: BrowsingContext
  }
  iframe: Sized & {
    allow: string
    allowfullscreen: boolean
    loading: Loading
    name: string
    referrerpolicy: ReferrerPolicy
    sandbox: boolean | string
    src: Url
    srcdoc: UnsafeHtml | TrustedValue
  }
  img: Sized &
    Fetched & {
      alt: string
      decoding: 'sync' | 'async' | 'auto'
      ismap: boolean
      loading: Loading
      sizes: string
      src: Url
      srcset: string
      usemap: string
    }
  input: Typed &
    Submitter &
    Sized & {
      accept: string
      alt: string
      capture: boolean | 'user' | 'environment'
      checked: boolean
      indeterminate: boolean
      list: string
      max: string | number
      min: string | number
      multiple: boolean
      pattern: string
      size: Numeric
      src: Url
      step: Numeric | 'any'
      type: TextInputType | 'checkbox' | 'file' | 'number' | 'radio' | 'range'
    }
  ins: Edit
  label: { for: string }
  li: { value: Numeric }
  link: Fetched & {
    as: string
    blocking: 'render'
    color: string
    disabled: boolean
    href: Url
    hreflang: string
    imagesizes: string
    imagesrcset: string
    integrity: string
    media: string
    rel: string
    sizes: string
    type: string
  }
  map: { name: string }
  meta: {
    charset: string
    content: string
    'http-equiv': string
    media: string
    name: string
    property: string
  }
  meter: Record<'high' | 'low' | 'max' | 'min' | 'optimum' | 'value', Numeric>
  object: Listed & Sized & { data: Url; type: string }
  ol: { reversed: boolean; start: Numeric; type: '1' | 'a' | 'A' | 'i' | 'I' }
  optgroup: { disabled: boolean; label: string }
  option: { disabled: boolean; label: string; selected: boolean; value: string | number }
  output: Listed & { for: string }
  progress: { max: Numeric; value: Numeric }
  q: { cite: Url }
  script: Fetched & {
    async: boolean
    blocking: 'render'
    defer: boolean
    integrity: string
    nomodule: boolean
    src: Url
    type: string
    textContent: never
  }
  select: Entered & { multiple: boolean; size: Numeric }
  slot: { name: string }
  source: Sized & { media: string; sizes: string; src: Url; srcset: string; type: string }
  style: { blocking: 'render'; media: string }
  td: Cell
  template: unknown
  textarea: Typed & {
    bind: StringAtom
    cols: Numeric
    rows: Numeric
    wrap: 'soft' | 'hard' | 'off'
  }
  th: Cell & { abbr: string; scope: 'row' | 'col' | 'rowgroup' | 'colgroup' }
  time: { datetime: string }
  track: {
    default: boolean
    kind: TextTrackKind
    label: string
    src: Url
    srclang: string
  }
  video: Media & Sized & { disablepictureinpicture: boolean; playsinline: boolean; poster: Url }
}
