/**
 * A form shows each field as a property of the field's name, even over a member of its own, such as
 * `style` or `parentNode`. This gives a view of a form with its own members, and anything else as it
 * is. The view is for calling and reading: it is not the node.
 */
export const unshadowed = <T extends object>(target: T): T =>
  (target as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'HTMLFormElement'
    ? new Proxy<T>(target, { get: memberOf })
    : target

const memberOf = (form: object, name: PropertyKey): unknown => {
  const member: unknown = Reflect.get(Object.getPrototypeOf(form) as object, name, form)
  return typeof member === 'function' ? member.bind(form) : member
}
