/**
 * The indexes of a longest increasing run within `positions`, last first. Negative positions take
 * no part.
 */
export const longestIncreasing = (positions: readonly number[]): number[] => {
  // ends[n] is the index at which the best run of length n + 1 ends.
  const ends: number[] = []
  const previous: number[] = []
  positions.forEach((position, index) => {
    if (position < 0) return
    let high = ends.length
    let low = high && positions[ends[high - 1]!]! < position ? high : 0
    while (low < high) {
      const middle = (low + high) >> 1
      if (positions[ends[middle]!]! < position) low = middle + 1
      else high = middle
    }
    previous[index] = low ? ends[low - 1]! : -1
    ends[low] = index
  })
  const run: number[] = []
  for (let index = ends.at(-1) ?? -1; index >= 0; index = previous[index]!) run.push(index)
  return run
}
