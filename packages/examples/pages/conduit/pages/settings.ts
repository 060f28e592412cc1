import { modifyB, setB, valueNow, viewB, type Behavior } from 'pikelet'
import { BUTTON, hrefOf, navigate, SECTION } from 'pikelet/dom'
import { save } from '../api.js'
import { draftOf, dropAllDrafts } from '../drafts.js'
import { updateUser } from '../endpoints.js'
import { paths } from '../paths.js'
import type { User } from '../schemas.js'
import { session } from '../session.js'
import { field, form, textArea } from '../views/form.js'
import { heading } from '../views/heading.js'

function signOut() {
  navigate(paths.home)
  setB(null, session)
  dropAllDrafts()
}

function settingsForm({ username, email, bio, image }: User) {
  const initial = { username, email, bio: bio ?? '', image: image ?? '', password: '' }
  const { fields, submit } = draftOf(`settings of ${username}`, initial)

  const run = () =>
    submit(async ({ password, ...details }) => {
      const { user } = await save(updateUser({ ...details, password: password || undefined }))
      // The user may have signed out meanwhile.
      modifyB((now) => (now?.username === username ? user : now), session)
      return user
    })

  return form(
    {
      label: 'Save settings',
      run,
      done: (user) => navigate(hrefOf(paths.profile, user)),
      failed: 'Your settings were not saved.',
      beside: BUTTON({ type: 'button', class: 'danger', onclick: signOut }, 'Sign out'),
    },
    field('Username', 'username', viewB('username', fields), { autocomplete: 'username' }),
    field('Email', 'email', viewB('email', fields), { type: 'email', autocomplete: 'email' }),
    textArea('About you', 'bio', viewB('bio', fields), 4),
    field('Address of your picture', 'image', viewB('image', fields), { type: 'url' }),
    field('New password', 'password', viewB('password', fields), {
      type: 'password',
      autocomplete: 'new-password',
    }),
  )
}

export const settingsPage = (user: Behavior<User>) =>
  SECTION({ class: 'narrow' }, heading('Your settings'), settingsForm(valueNow(user)))
