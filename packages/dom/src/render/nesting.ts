/** The arrays, records and Behaviors that are being shown, outermost first. */
const open: unknown[] = []

/** Runs `show` for what `container` holds, and refuses a container that is inside itself. */
export const showInside = <A>(container: unknown, show: () => A): A => {
  if (open.includes(container)) throw new TypeError('A child or a prop contains itself')
  open.push(container)
  try {
    return show()
  } finally {
    open.pop()
  }
}
