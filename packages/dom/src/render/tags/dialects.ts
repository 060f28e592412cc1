import { unshadowed } from '../../page/unshadowed.js'
import { fieldDialect } from '../controls/field.js'
import { selectDialect } from '../controls/select.js'
import type { Dialect } from '../props/props.js'
import { customDialect } from './custom.js'
import { scriptDialect } from './script.js'
import { stateDialect } from './state.js'

export const templateDialect = (_operator: string, { content }: HTMLTemplateElement): Dialect => ({
  _content: content,
})

/** The dialect of an element whose tag is known only at run time. */
export const dialectOf = (operator: string, element: Element): Dialect | undefined => {
  const { localName } = unshadowed(element)
  switch (localName) {
    case 'input':
    case 'textarea':
      return fieldDialect(operator, element as HTMLInputElement)
    case 'select':
      return selectDialect(operator, element as HTMLSelectElement)
    case 'option':
    case 'audio':
    case 'video':
      return stateDialect(operator, element)
    case 'script':
      return scriptDialect(operator)
    case 'template':
      return templateDialect(operator, element as HTMLTemplateElement)
    default:
      return localName.includes('-') ? customDialect(operator, element) : undefined
  }
}
