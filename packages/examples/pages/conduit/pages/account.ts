import { setB, valueNow, viewB, whenB, type Behavior } from 'pikelet'
import { A, CODE, navigate, onMount, P, SECTION, type Child } from 'pikelet/dom'
import { save } from '../api.js'
import { draftOf } from '../drafts.js'
import { login, register, type Call } from '../endpoints.js'
import { paths } from '../paths.js'
import type { User } from '../schemas.js'
import { session } from '../session.js'
import { field, form } from '../views/form.js'
import { heading } from '../views/heading.js'
import { notify } from '../views/notice.js'

async function enter(call: Call<{ user: User }>) {
  const { user } = await save(call)
  setB(user, session)
  notify(null)
}

export function signInForm() {
  const { fields, submit } = draftOf('sign in', { email: '', password: '' })
  const run = () => submit((user) => enter(login(user)))
  return SECTION(
    { class: 'narrow' },
    heading('Sign in'),
    P(A({ href: paths.register + location.search }, 'Need an account?')),
    form(
      { label: 'Sign in', run, failed: 'You were not signed in.' },
      field('Email', 'email', viewB('email', fields), { type: 'email', autocomplete: 'email' }),
      field('Password', 'password', viewB('password', fields), {
        type: 'password',
        autocomplete: 'current-password',
      }),
    ),
    P({ class: 'hint' }, 'Try ', CODE('demo@example.com'), ' with ', CODE('password'), '.'),
  )
}

export function signUpForm() {
  const { fields, submit } = draftOf('sign up', { username: '', email: '', password: '' })
  const run = () => submit((user) => enter(register(user)))
  return SECTION(
    { class: 'narrow' },
    heading('Sign up'),
    P(A({ href: paths.login + location.search }, 'Have an account?')),
    form(
      { label: 'Sign up', run, failed: 'Your account was not made.' },
      field('Username', 'username', viewB('username', fields), { autocomplete: 'username' }),
      field('Email', 'email', viewB('email', fields), { type: 'email', autocomplete: 'email' }),
      field('Password', 'password', viewB('password', fields), {
        type: 'password',
        autocomplete: 'new-password',
      }),
    ),
  )
}

/** Shows a form until someone is signed in, and then goes on to where they were headed. */
export function accountPage(accountForm: () => Child, query: Behavior<URLSearchParams>) {
  function goOn() {
    const next = valueNow(query).get('next')
    onMount(() => navigate(next?.startsWith(paths.home) ? next : paths.home, { replace: true }))
    return null
  }
  return whenB(goOn, accountForm, session)
}
