import type { ElementConstructor } from './constructors.js'
import type { BrowsingContext, CoreAttributes, CrossOrigin, Url } from './htmlAttributes.js'
import type { ElementProps } from './props.js'

/** Attributes that take a number, or text such as a length with its unit or a list. */
type Measures<Name extends string> = Record<Name, string | number>
type Texts<Name extends string> = Record<Name, string>
type Units<Name extends string> = Record<Name, 'userSpaceOnUse' | 'objectBoundingBox'>
type Channel = 'R' | 'G' | 'B' | 'A'
type EdgeMode = 'duplicate' | 'wrap' | 'none'

/** The CSS properties that any SVG element also takes as attributes. */
interface Presentation
  extends
    Measures<
      | 'baseline-shift'
      | 'fill-opacity'
      | 'flood-opacity'
      | 'font-size'
      | 'font-size-adjust'
      | 'font-weight'
      | 'letter-spacing'
      | 'opacity'
      | 'stop-opacity'
      | 'stroke-dasharray'
      | 'stroke-dashoffset'
      | 'stroke-miterlimit'
      | 'stroke-opacity'
      | 'stroke-width'
      | 'word-spacing'
    >,
    Texts<
      | 'alignment-baseline'
      | 'clip-path'
      | 'color'
      | 'color-interpolation'
      | 'color-interpolation-filters'
      | 'cursor'
      | 'direction'
      | 'display'
      | 'dominant-baseline'
      | 'fill'
      | 'filter'
      | 'flood-color'
      | 'font-family'
      | 'font-stretch'
      | 'font-style'
      | 'font-variant'
      | 'image-rendering'
      | 'lighting-color'
      | 'marker-end'
      | 'marker-mid'
      | 'marker-start'
      | 'mask'
      | 'mask-type'
      | 'overflow'
      | 'paint-order'
      | 'pointer-events'
      | 'shape-rendering'
      | 'stop-color'
      | 'stroke'
      | 'text-decoration'
      | 'text-rendering'
      | 'transform'
      | 'transform-origin'
      | 'unicode-bidi'
      | 'vector-effect'
      | 'white-space'
      | 'writing-mode'
    > {
  'clip-rule': CanvasFillRule
  'fill-rule': CanvasFillRule
  'stroke-linecap': CanvasLineCap
  'stroke-linejoin': CanvasLineJoin | 'arcs' | 'miter-clip'
  'text-anchor': 'start' | 'middle' | 'end'
  visibility: 'visible' | 'hidden' | 'collapse'
}

type SvgGlobalAttributes = CoreAttributes &
  Presentation &
  Texts<'requiredExtensions' | 'systemLanguage'>

type Box = Measures<'x' | 'y' | 'width' | 'height'>
type Viewport = Texts<'viewBox' | 'preserveAspectRatio'>
type Linked = { href: Url; 'xlink:href': Url }
type Shape<Name extends string> = Measures<Name | 'pathLength'>
type TextRun = Measures<'textLength'> & { lengthAdjust: 'spacing' | 'spacingAndGlyphs' }
type PlacedText = TextRun & Measures<'x' | 'y' | 'dx' | 'dy' | 'rotate'>
type Gradient = Linked &
  Units<'gradientUnits'> & { gradientTransform: string; spreadMethod: 'pad' | 'reflect' | 'repeat' }
type Picture = Linked & { crossorigin: CrossOrigin; preserveAspectRatio: string }

type Timing = Linked &
  Measures<'begin' | 'dur' | 'end' | 'min' | 'max' | 'repeatCount' | 'repeatDur' | 'to'> & {
    restart: 'always' | 'whenNotActive' | 'never'
  }
type Animation = Timing &
  Measures<'from' | 'by'> &
  Texts<'values' | 'keyTimes' | 'keySplines'> & {
    accumulate: 'none' | 'sum'
    additive: 'replace' | 'sum'
    calcMode: 'discrete' | 'linear' | 'paced' | 'spline'
  }

type Primitive = Box & Texts<'result'>
type Effect = Primitive & Texts<'in'>
type Combination = Effect & Texts<'in2'>
type Lighting = Effect & Measures<'surfaceScale' | 'kernelUnitLength'>
type Transfer = Measures<
  'tableValues' | 'slope' | 'intercept' | 'amplitude' | 'exponent' | 'offset'
> & {
  type: 'identity' | 'table' | 'discrete' | 'linear' | 'gamma'
}

/** The attributes of each tag, beyond the global ones. */
interface SvgAttributes extends Record<
  'defs' | 'desc' | 'g' | 'metadata' | 'switch' | 'title',
  unknown
> {
  a: Linked &
    Texts<'hreflang' | 'ping' | 'rel' | 'type'> & {
      download: boolean | string
      referrerpolicy: ReferrerPolicy
      target: BrowsingContext
    }
  animate: Animation & Texts<'attributeName'>
  animateMotion: Animation & Texts<'keyPoints' | 'path'> & Measures<'rotate'>
  animateTransform: Animation & {
    attributeName: string
    type: 'translate' | 'scale' | 'rotate' | 'skewX' | 'skewY'
  }
  circle: Shape<'cx' | 'cy' | 'r'>
  clipPath: Units<'clipPathUnits'>
  ellipse: Shape<'cx' | 'cy' | 'rx' | 'ry'>
  feBlend: Combination & Texts<'mode'>
  feColorMatrix: Effect &
    Measures<'values'> & { type: 'matrix' | 'saturate' | 'hueRotate' | 'luminanceToAlpha' }
  feComponentTransfer: Effect
  feComposite: Combination &
    Measures<'k1' | 'k2' | 'k3' | 'k4'> & {
      operator: 'over' | 'in' | 'out' | 'atop' | 'xor' | 'lighter' | 'arithmetic'
    }
  feConvolveMatrix: Effect &
    Measures<
      'order' | 'kernelMatrix' | 'divisor' | 'bias' | 'targetX' | 'targetY' | 'kernelUnitLength'
    > & { edgeMode: EdgeMode; preserveAlpha: boolean }
  feDiffuseLighting: Lighting & Measures<'diffuseConstant'>
  feDisplacementMap: Combination &
    Measures<'scale'> & { xChannelSelector: Channel; yChannelSelector: Channel }
  feDistantLight: Measures<'azimuth' | 'elevation'>
  feDropShadow: Effect & Measures<'dx' | 'dy' | 'stdDeviation'>
  feFlood: Primitive
  feFuncA: Transfer
  feFuncB: Transfer
  feFuncG: Transfer
  feFuncR: Transfer
  feGaussianBlur: Effect & Measures<'stdDeviation'> & { edgeMode: EdgeMode }
  feImage: Primitive & Picture
  feMerge: Primitive
  feMergeNode: Texts<'in'>
  feMorphology: Effect & Measures<'radius'> & { operator: 'erode' | 'dilate' }
  feOffset: Effect & Measures<'dx' | 'dy'>
  fePointLight: Measures<'x' | 'y' | 'z'>
  feSpecularLighting: Lighting & Measures<'specularConstant' | 'specularExponent'>
  feSpotLight: Measures<
    | 'x'
    | 'y'
    | 'z'
    | 'pointsAtX'
    | 'pointsAtY'
    | 'pointsAtZ'
    | 'specularExponent'
    | 'limitingConeAngle'
  >
  feTile: Effect
  feTurbulence: Primitive &
    Measures<'baseFrequency' | 'numOctaves' | 'seed'> & {
      stitchTiles: 'stitch' | 'noStitch'
      type: 'fractalNoise' | 'turbulence'
    }
  filter: Box & Units<'filterUnits' | 'primitiveUnits'>
  foreignObject: Box
  image: Box & Picture & { decoding: 'sync' | 'async' | 'auto' }
  line: Shape<'x1' | 'y1' | 'x2' | 'y2'>
  linearGradient: Gradient & Measures<'x1' | 'y1' | 'x2' | 'y2'>
  marker: Viewport &
    Measures<'markerWidth' | 'markerHeight' | 'orient' | 'refX' | 'refY'> & {
      markerUnits: 'strokeWidth' | 'userSpaceOnUse'
    }
  mask: Box & Units<'maskUnits' | 'maskContentUnits'>
  mpath: Linked
  path: Measures<'pathLength'> & Texts<'d'>
  pattern: Box &
    Viewport &
    Linked &
    Units<'patternUnits' | 'patternContentUnits'> &
    Texts<'patternTransform'>
  polygon: Measures<'pathLength'> & Texts<'points'>
  polyline: Measures<'pathLength'> & Texts<'points'>
  radialGradient: Gradient & Measures<'cx' | 'cy' | 'r' | 'fx' | 'fy' | 'fr'>
  rect: Box & Shape<'rx' | 'ry'>
  script: Linked & { crossorigin: CrossOrigin; type: string; textContent: never }
  set: Timing & Texts<'attributeName'>
  stop: Measures<'offset'>
  style: Texts<'media' | 'title' | 'type'>
  svg: Box & Viewport & Texts<'xmlns'>
  symbol: Box & Viewport & Measures<'refX' | 'refY'>
  text: PlacedText
  textPath: TextRun &
    Linked &
    Measures<'startOffset'> & {
      method: 'align' | 'stretch'
      path: string
      side: 'left' | 'right'
      spacing: 'auto' | 'exact'
    }
  tspan: PlacedText
  use: Box & Linked
  view: Viewport
}

/**
 * The name of an SVG tag.
 *
 * @category SVG
 */
export type SvgTag = keyof SvgAttributes

/**
 * The props of the SVG tag `K`, for a function of yours that passes them on.
 *
 * @category SVG
 */
export type SvgProps<K extends SvgTag> = ElementProps<
  SVGElementTagNameMap[K],
  SvgGlobalAttributes & SvgAttributes[K]
>

/**
 * The constructor for the SVG tag `K`.
 *
 * @category SVG
 */
export type SvgConstructor<K extends SvgTag> = ElementConstructor<
  SVGElementTagNameMap[K],
  SvgGlobalAttributes & SvgAttributes[K]
>

export type SvgOpenAttributes = SvgGlobalAttributes & Record<string, unknown>
