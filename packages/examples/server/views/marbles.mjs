// Draws a marble diagram. Each row of its text is a label, marks and perhaps a legend, with two or
// more spaces between them.
import { html } from './html.mjs'

const frameWidth = 28
const rowHeight = 42
const letterWidth = 7.9
const radius = 11

const rowPattern = /^(?<label>\S+(?: \S+)*) {2,}(?<marks>[-\w#|()]+)(?: {2,}(?<legend>.+))?$/d

function parseRow(line) {
  const match = rowPattern.exec(line)
  if (!match) return undefined
  const frames = match.groups.marks.match(/\(.*?\)|./g).map((it) => it.match(/[^-()]/g) ?? [])
  return { ...match.groups, frames, column: match.indices.groups.marks[0] }
}

const namesBehavior = ({ label }) => /^(\w+B\b|valve$)/.test(label)

/** The input of a Behavior operator is a Behavior too if it has a value from the start. */
const isBehavior = (row, rows) =>
  namesBehavior(row) || (namesBehavior(rows.at(-1)) && /^\w/.test(row.marks))

function drawMark(mark, x) {
  if (mark === '|') return html`<path class="end" d="M${x} -14v28" />`
  if (mark === '#') return html`<path class="error" d="M${x - 7} -7l14 14m0 -14l-14 14" />`
  return html`<circle cx="${x}" r="${radius}" /><text x="${x}">${mark}</text>`
}

function drawStream(frames, xOf) {
  const marks = frames.flatMap((group, frame) => {
    const spread = (group.filter((mark) => mark !== '|').length - 1) / 2
    return group.map((mark, index) =>
      mark === '|' && index > 0
        ? drawMark(mark, xOf(frame) + (spread * 1.6 + 1) * radius + 3)
        : drawMark(mark, xOf(frame) + (index - Math.max(spread, 0)) * radius * 1.6),
    )
  })
  return html`<path
      class="axis"
      d="M${xOf(-0.5)} 0H${xOf(frames.length)}m-6 -4l6 4l-6 4"
    />${marks}`
}

function drawBehavior(frames, xOf) {
  const changes = frames
    .flatMap((group, frame) => (group.length > 0 ? { value: group.at(-1), frame } : []))
    .filter(({ value }, index, all) => value !== all[index - 1]?.value)
  return changes.map(({ value, frame }, index) => {
    const width = ((changes[index + 1]?.frame ?? frames.length) - frame) * frameWidth - 2
    const x = xOf(frame)
    return html`<rect x="${x - 13}" y="-11" width="${width}" height="22" rx="5" />
      <text x="${x}">${value}</text>`
  })
}

/** A picture of `text`, or `undefined` if that is not a marble diagram. */
export function marblesView(text) {
  const rows = text.trimEnd().split('\n').map(parseRow)
  if (!rows.every(Boolean) || !text.includes('-')) return undefined

  // A row that is indented, as an inner stream is, starts later.
  const startOf = (row) => row.column - Math.min(...rows.map(({ column }) => column))
  const left = Math.max(...rows.map(({ label }) => label.length)) * letterWidth + 32
  const frames = Math.max(...rows.map((row) => startOf(row) + row.frames.length))
  const [width, height] = [Math.ceil(left + frames * frameWidth + 8), rows.length * rowHeight]

  const drawRow = (row, index) => {
    const xOf = (frame) => Math.round(left + (startOf(row) + frame) * frameWidth)
    return html`<g transform="translate(0 ${(index + 0.5) * rowHeight})">
      <text class="label">${row.label}</text>
      ${(isBehavior(row, rows) ? drawBehavior : drawStream)(row.frames, xOf)}
    </g>`
  }
  return html`<figure class="marbles">
    <svg role="img" aria-label="${text}" width="${width}" viewBox="0 0 ${width} ${height}">
      ${rows.map(drawRow)}
    </svg>
    ${rows.map(({ legend }) => legend && html`<figcaption>${legend}</figcaption>`)}
  </figure>`
}
