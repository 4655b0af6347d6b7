import { isClassWithHiddenState, membersOf, standInFor } from './hidden-state'

type Fields = Record<PropertyKey, unknown>

/** A shallow copy of the same kind: an array stays one, and a class keeps its accessors and methods. */
export function copyRow<Row extends object>(row: Row): Row {
  const copy = Object.setPrototypeOf(Array.isArray(row) ? [...row] : {}, Object.getPrototypeOf(row))
  for (const name of Reflect.ownKeys(row)) {
    const descriptor = { ...Reflect.getOwnPropertyDescriptor(row, name), configurable: true }
    // The value is read through the row, so that a reactive one is tracked.
    const value = 'value' in descriptor && { value: (row as Fields)[name], writable: true }
    Reflect.defineProperty(copy, name, { ...descriptor, ...value })
  }
  return isClassWithHiddenState(row) ? standInFor(row, copy) : copy
}

/** A view of a copy through which a setter cannot reach the objects that the copy shares with its original. */
function copyOnRead(copy: object): object {
  return new Proxy(copy, {
    get(target, name, receiver) {
      const value = Reflect.get(target, name, receiver)
      if (!value || typeof value !== 'object') return value
      if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) throw new TypeError()
      return copyOnRead(((target as Fields)[name] = copyRow(value)))
    },
  })
}

/** Runs a field's setter, unless the value is kept outside the row, where the original would change too. */
function runSetter(copy: object, field: string, value: unknown): boolean {
  const { get, set } = Reflect.getOwnPropertyDescriptor(copy, field) ?? membersOf(copy).get(field) ?? {}
  if (!get || !set) return false
  let readsRow = false
  try {
    get.call(new Proxy(copy, { get: (target, name) => ((readsRow = true), Reflect.get(target, name)) }))
    if (readsRow) set.call(copyOnRead(copy), value)
    return readsRow
  } catch {
    return false
  }
}

/** Sets a field of a copy that `copyRow` has made. */
export function setField(copy: object, field: string, value: unknown): void {
  // Defined and not assigned, so that `__proto__` is a name like any other.
  if (!runSetter(copy, field, value))
    Reflect.defineProperty(copy, field, { value, enumerable: true, writable: true, configurable: true })
}
