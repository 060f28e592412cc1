import { atomB, mapB, selectorB, setB, valueNow, viewB, whenB, type Atom } from 'pikelet'
import { INPUT, onMount, TABLE, TBODY, TD, TH, THEAD, TR } from 'pikelet/dom'
import { columns, moved, rows } from './names.js'
import type { Sheet } from './sheet.js'

const arrows: Record<string, [right: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

const focus = (name: string) => document.getElementById(name)?.focus()

/** The table. The cell that has the focus is `selected`. */
export function grid(sheet: Sheet, selected: Atom<string>) {
  const edited = atomB<string | null>(null)
  const draft = atomB('')
  const [isSelected, isEdited] = [selectorB(selected), selectorB(edited)]

  function edit(name: string, text = valueNow(sheet(name).source)) {
    setB(text, draft)
    setB(name, edited)
  }

  function editor(name: string) {
    const field = INPUT({
      'aria-label': `Formula of ${name}`,
      autocapitalize: 'off',
      spellcheck: false,
      bind: draft,
      // However the field is left, that is what saves it.
      onblur() {
        setB(field.value, sheet(name).source)
        setB(null, edited)
      },
      onkeydown(event) {
        event.stopPropagation()
        if (event.isComposing) return
        if (event.key === 'Escape') field.value = valueNow(sheet(name).source)
        const step = event.shiftKey ? -1 : 1
        const next = { Enter: moved(name, 0, step), Tab: moved(name, step, 0), Escape: name }[
          event.key
        ]
        if (!next) return
        event.preventDefault()
        focus(next)
      },
    })
    onMount(() => {
      field.focus()
      field.setSelectionRange(field.value.length, field.value.length)
    })
    return field
  }

  function onkeydown(event: KeyboardEvent) {
    const { key } = event
    const name = valueNow(selected)
    const arrow = arrows[key]
    if (event.ctrlKey || event.metaKey) return
    if (arrow) focus(moved(name, ...arrow))
    else if (key === 'Enter' || key === 'F2') edit(name)
    else if (key === 'Delete' || key === 'Backspace') setB('', sheet(name).source)
    else if (key.length === 1) edit(name, key)
    else return
    event.preventDefault()
  }

  function cell(name: string) {
    const { result } = sheet(name)
    return TD(
      {
        id: name,
        class: viewB('kind', result),
        // The whole grid is one stop for the Tab key.
        tabindex: mapB((is) => (is ? 0 : -1), isSelected(name)),
        onfocus: () => setB(name, selected),
        ondblclick: () => valueNow(edited) === null && edit(name),
      },
      viewB('text', result),
      whenB(
        () => editor(name),
        () => null,
        isEdited(name),
      ),
    )
  }

  return TABLE(
    { role: 'grid', 'aria-label': 'Cells', onkeydown },
    THEAD(
      TR(
        TD(),
        columns.map((column) => TH({ scope: 'col' }, column)),
      ),
    ),
    TBODY(
      rows.map((row) =>
        TR(
          TH({ scope: 'row' }, row),
          columns.map((column) => cell(column + row)),
        ),
      ),
    ),
  )
}
