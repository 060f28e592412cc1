import type { Tab } from '../host.js'

const buttons = { left: 0, middle: 1, right: 2 }

export interface ClickOptions {
  button?: keyof typeof buttons
  clickCount?: number
}

type Action = { type: string } & Record<string, unknown>

/** Real input for one tab. Keys are named as in `KeyboardEvent.key`, and points are in the viewport. */
export function inputDevices(tab: Tab) {
  const act = (...actions: Action[]) => tab('act', actions)
  /** For each key, button or finger that is down, the action that lifts it. */
  const held = new Map<string, Action>()
  let at = { x: 0, y: 0 }

  function hold(name: string, down: Action, upType: string): Promise<void> {
    held.set(name, { ...down, type: upType })
    return act(down)
  }

  function lift(name: string, up: Action): Promise<void> {
    held.delete(name)
    return act(up)
  }

  const keyboard = {
    down: (key: string) => hold(key, { type: 'keyDown', key }, 'keyUp'),
    up: (key: string) => lift(key, { type: 'keyUp', key }),
    /** Presses and releases a key, or a combination such as `Control+a`. */
    press(combination: string) {
      const keys = combination.split(/\+(?=.)/)
      const all = (type: string) => keys.map((key) => ({ type, key }))
      return act(...all('keyDown'), ...all('keyUp').reverse())
    },
    /** A character that no key of a US keyboard bears is inserted with no key events. */
    async type(text: string) {
      for (const [run, keyed] of text.matchAll(/([ -~]+)|[^ -~]+/g)) {
        if (keyed) await act({ type: 'type', text: run })
        else await tab('run', `document.execCommand('insertText', false, ${JSON.stringify(run)})`)
      }
    },
  }

  const buttonAction = (type: string, { button = 'left' }: ClickOptions = {}) => ({
    type,
    button: buttons[button],
  })

  function moves(x: number, y: number, steps = 1): Action[] {
    const from = at
    at = { x, y }
    return Array.from({ length: steps }, (_, index) => ({
      type: 'move',
      x: Math.round(from.x + ((x - from.x) * (index + 1)) / steps),
      y: Math.round(from.y + ((y - from.y) * (index + 1)) / steps),
    }))
  }

  /** Only in Chromium can it leave the viewport. */
  const mouse = {
    move: (x: number, y: number, { steps = 1 } = {}) => act(...moves(x, y, steps)),
    down: (options?: ClickOptions) =>
      hold(options?.button ?? 'left', buttonAction('down', options), 'up'),
    up: (options?: ClickOptions) => lift(options?.button ?? 'left', buttonAction('up', options)),
    click(x: number, y: number, options: ClickOptions = {}) {
      at = { x: Math.round(x), y: Math.round(y) }
      return act({ ...buttonAction('click', options), ...at, count: options.clickCount ?? 1 })
    },
  }

  /** One finger. WebKit has none. */
  const finger = {
    down: (x: number, y: number) => hold('finger', { type: 'touchStart', x, y }, 'touchEnd'),
    move: (x: number, y: number) => act({ type: 'touchMove', x, y }),
    up: () => lift('finger', { type: 'touchEnd' }),
  }

  /** Lifts whatever is down, and parks the mouse in the corner for the next test. */
  async function release(): Promise<void> {
    const actions = [...[...held.values()].reverse(), ...(at.x || at.y ? moves(0, 0) : [])]
    held.clear()
    if (actions.length > 0) await act(...actions)
  }

  return { keyboard, mouse, finger, release }
}
