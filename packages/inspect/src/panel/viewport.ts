import {
  atomB,
  type Behavior,
  deriveB,
  mapB,
  onCleanup,
  onValue,
  setB,
  valueNow,
} from '@pikelet/core'
import { BUTTON, type Child, DIV } from '@pikelet/dom'

interface Size {
  readonly width: number
  readonly height: number
}

/** Unless the user asks for it, the picture is never made smaller than this. */
const SMALLEST_READABLE = 0.8
const SMALLEST = 0.2
const LARGEST = 2
const ZOOM_STEP = 1.25

/** A window on a picture, which can be scrolled, dragged and zoomed. It follows what is selected. */
export function viewport(
  size: Behavior<Size>,
  selection: Behavior<unknown>,
  content: Child,
): Child {
  const room = atomB<Size>({ width: 0, height: 0 })
  const zoom = atomB<number | 'readable' | 'whole'>('readable')
  const scale = deriveB((get) => {
    const [wanted, picture, { width, height }] = [get(zoom), get(size), get(room)]
    if (typeof wanted === 'number') return wanted
    const whole = Math.min(1, width / picture.width, height / picture.height) || 1
    return wanted === 'whole' ? whole : Math.max(whole, SMALLEST_READABLE)
  })
  const scaled = (side: keyof Size): Behavior<number> =>
    deriveB((get) => Math.floor(get(size)[side] * get(scale)))
  const zoomBy = (factor: number) => (): void =>
    setB(Math.min(LARGEST, Math.max(SMALLEST, valueNow(scale) * factor)), zoom)

  const scroller = DIV(
    {
      class: 'scroller',
      onpointermove({ buttons, pointerType, movementX, movementY }) {
        if (buttons === 1 && pointerType === 'mouse') scroller.scrollBy(-movementX, -movementY)
      },
    },
    DIV(
      { class: 'extent', style: { width: scaled('width'), height: scaled('height') } },
      DIV({ class: 'picture', style: { transform: mapB((it) => `scale(${it})`, scale) } }, content),
    ),
  )

  const resizes = new ResizeObserver(() =>
    setB({ width: scroller.offsetWidth - 2, height: scroller.offsetHeight - 2 }, room),
  )
  resizes.observe(scroller)
  onCleanup(() => resizes.disconnect())
  // The picture changes in the same step, so this waits until that is over.
  onValue(() => queueMicrotask(() => reveal(scroller)), selection)

  return [
    scroller,
    DIV(
      { class: 'zoom' },
      BUTTON({ 'aria-label': 'Zoom out', onclick: zoomBy(1 / ZOOM_STEP) }, '−'),
      BUTTON({ 'aria-label': 'Zoom in', onclick: zoomBy(ZOOM_STEP) }, '+'),
      BUTTON({ onclick: () => setB('whole', zoom) }, 'Fit'),
    ),
  ]
}

/** `scrollIntoView` would scroll the page too. */
function reveal(scroller: HTMLElement): void {
  const chosen = scroller.querySelector('.chosen')?.getBoundingClientRect()
  if (!chosen) return
  const { left, right, top, bottom } = scroller.getBoundingClientRect()
  const margin = 24
  const beyond = (low: number, high: number): number => (low < 0 ? low : Math.max(high, 0))
  scroller.scrollBy(
    beyond(chosen.left - left - margin, chosen.right - right + margin),
    beyond(chosen.top - top - margin, chosen.bottom - bottom + margin),
  )
}
