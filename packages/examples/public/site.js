// Loads the search when it is first asked for, by its link or by the key `/`.
const find = async () => (await import('../finder/main.js')).openFinder()

document.getElementById('find').addEventListener('click', (event) => {
  event.preventDefault()
  find()
})

addEventListener('keydown', (event) => {
  const isTyping = event.composedPath()[0].matches?.(':read-write, select')
  if (event.key !== '/' || isTyping || event.defaultPrevented || event.ctrlKey || event.metaKey)
    return
  event.preventDefault()
  find()
})

// On a phone, the contents would go on covering the heading that they led to.
addEventListener('hashchange', () => document.querySelector('.sidebar:popover-open')?.hidePopover())
