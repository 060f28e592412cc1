/**
 * A position or a distance, in CSS pixels.
 *
 * @category Page
 */
export interface Point {
  readonly x: number
  readonly y: number
}

/**
 * A position in CSS pixels, under the names that CSS and Flapjax use.
 *
 * @category Page
 */
export interface Offset {
  readonly left: number
  readonly top: number
}

/**
 * A size in CSS pixels.
 *
 * @category Page
 */
export interface Size {
  readonly width: number
  readonly height: number
}
