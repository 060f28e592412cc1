// Ways to read a program's value that run none of the program's getters.

/** The value of an object's own field. One that has a getter gives `undefined`. */
export const ownField = (object: object, key: PropertyKey): unknown =>
  Object.getOwnPropertyDescriptor(object, key)?.value

/** As `ownField`, but the field may be inherited. */
export function field(object: object, key: PropertyKey): unknown {
  for (let holder: object | null = object; holder; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key)
    if (descriptor) return descriptor.value
  }
  return undefined
}

/** Reads a property through the platform's own getter, even if a subclass has replaced that. */
export const platformField = <A extends object, K extends keyof A>(
  type: { readonly prototype: A },
  key: K,
  object: A,
): A[K] => Reflect.get(type.prototype, key, object) as A[K]

export function classNameOf(object: object): string {
  const constructor = field(object, 'constructor')
  const name = typeof constructor === 'function' && ownField(constructor, 'name')
  return typeof name === 'string' ? name : ''
}
