import { A, P, SECTION } from 'pikelet/dom'
import { paths } from '../paths.js'
import { heading } from '../views/heading.js'

export const notFoundPage = () =>
  SECTION(
    { class: 'narrow' },
    heading('No such page'),
    P('There is nothing at this address. ', A({ href: paths.home }, 'See the latest articles.')),
  )
