// The Inspect button of a gallery page. The panel is loaded only when it is first asked for.
import type { Stop } from 'pikelet'

let stop: Stop | undefined

document.getElementById('inspect')!.addEventListener('click', async (event) => {
  event.preventDefault()
  const { mountInspector } = await import('pikelet/inspect')
  stop?.()
  stop = mountInspector(document.body)
  // The panel covers the lower half of the window.
  document.querySelector('.workbench')?.scrollIntoView()
})
