/** Structural equality of JSON values. A key that holds undefined counts as missing. */
export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false
  if (Array.isArray(a) || Array.isArray(b)) {
    return (
      Array.isArray(a) &&
      Array.isArray(b) &&
      a.length === b.length &&
      a.every((item, i) => sameJson(item, b[i]))
    )
  }
  return Object.keys({ ...a, ...b }).every((key) => sameJson(a[key as keyof object], b[key as keyof object]))
}

/** A plain deep copy. Unlike `structuredClone`, it accepts reactive proxies. */
export function cloneJson<T>(value: T): T {
  return value && typeof value === 'object' ? (JSON.parse(JSON.stringify(value)) as T) : value
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value) && !(value instanceof Date)
