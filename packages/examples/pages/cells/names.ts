// A cell's name is its column and its row, from A0 to Z99.
export const columns = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']
export const rows = Array.from({ length: 100 }, (_, row) => row)

const columnOf = (name: string) => columns.indexOf(name.charAt(0))
const rowOf = (name: string) => Number(name.slice(1))

export const isName = (text: string) => /^[A-Z][1-9]?\d$/.test(text)

/** The cell at a distance from `name`, or `name` itself if that is off the sheet. */
export function moved(name: string, right: number, down: number) {
  const [column, row] = [columns[columnOf(name) + right], rows[rowOf(name) + down]]
  return column === undefined || row === undefined ? name : column + row
}

const between = <A>(all: A[], a: number, b: number) => all.slice(Math.min(a, b), Math.max(a, b) + 1)

/** The cells of the rectangle that has these two corners. */
export const range = (from: string, to: string) =>
  between(rows, rowOf(from), rowOf(to)).flatMap((row) =>
    between(columns, columnOf(from), columnOf(to)).map((column) => column + row),
  )
