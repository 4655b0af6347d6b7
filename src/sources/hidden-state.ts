// Private fields, and state in a WeakMap, belong to one object and cannot be copied.

type Members = Map<string, PropertyDescriptor>

/** The accessors and methods that a row has from its classes. */
export function membersOf(row: object): Members {
  const members: Members = new Map()
  let prototype = Object.getPrototypeOf(row)
  for (; prototype && !Array.isArray(prototype) && Object.getPrototypeOf(prototype);) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype)))
      if (name !== 'constructor' && !members.has(name)) members.set(name, member)
    prototype = Object.getPrototypeOf(prototype)
  }
  return members
}

/** Whether a getter fails on another object that has the same properties, or a method names a private field. */
export function isClassWithHiddenState(row: object): boolean {
  return [...membersOf(row)].some(([name, { get, value }]) => {
    if (Object.hasOwn(row, name)) return false
    if (!get) return typeof value === 'function' && /\.#|private(Field)?Get/i.test(value)
    try {
      return get.call(Object.create(row)) === undefined && get.call(row) !== undefined
    } catch {
      return true
    }
  })
}

/** Calls a member on the original, which has the copy's public fields for the length of that call. */
function callOnOriginal(original: object, copy: object, call: () => unknown): unknown {
  const own = Object.getOwnPropertyDescriptors(original)
  const lent = Object.entries(copy)
  for (const [name, value] of lent)
    Reflect.defineProperty(original, name, own[name] ? { value } : { value, configurable: true })
  try {
    return call()
  } finally {
    for (const [name] of lent) {
      if (own[name]) Reflect.defineProperty(original, name, own[name])
      else Reflect.deleteProperty(original, name)
    }
  }
}

/** A `toJSON` that reads a private field would leave out the edit that the copy holds in its place. */
function withEdits(json: unknown, copy: object, members: Members): unknown {
  if (!json || typeof json !== 'object') return json
  const edits = Object.entries(copy).filter(([name]) => members.has(name) && name in json)
  return edits.length ? { ...json, ...Object.fromEntries(edits) } : json
}

/** Makes a copy's getters and methods work, by passing them on to the original. */
export function standInFor<Row extends object>(original: Row, copy: Row): Row {
  const members = membersOf(original)
  for (const [name, { get, value }] of members) {
    if (Object.hasOwn(copy, name) || (!get && typeof value !== 'function')) continue
    function passOn(this: object, ...args: unknown[]): unknown {
      const result = callOnOriginal(original, this, () => (get ?? value).apply(original, args))
      return name === 'toJSON' ? withEdits(result, this, members) : result
    }
    // An assignment must not reach the original, so the copy keeps the value.
    function keep(this: object, assigned: unknown): void {
      Reflect.defineProperty(this, name, { value: assigned, enumerable: true, writable: true })
    }
    const member = get ? { get: passOn, set: keep } : { value: passOn, writable: true }
    Reflect.defineProperty(copy, name, { ...member, configurable: true })
  }
  return copy
}
