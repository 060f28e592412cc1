import { mapB, pipe, viewB } from 'pikelet'
import { behavior, component, runComponent, use } from 'pikelet/component'
import { input, label, p } from 'pikelet/component/elements'

function judge(email: string) {
  if (!email) return { tone: 'note', text: 'Type an address.' }
  return /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(email)
    ? { tone: 'good', text: 'That looks like an address.' }
    : { tone: 'bad', text: 'An address looks like name@example.com.' }
}

const validator = component({ email: behavior<string>() }, (on) => {
  const verdict = pipe(on.email, mapB(judge))
  const tone = viewB('tone', verdict)
  const field = input({ type: 'email', 'aria-invalid': mapB((now) => now === 'bad', tone) })
  return [
    label('Email address', pipe(field, use({ email: 'value' }))),
    p({ class: tone, role: 'status' }, viewB('text', verdict)),
  ]
})

runComponent('#app', validator)
