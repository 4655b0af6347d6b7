import type { QueryOptions } from './types'

const given = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/** Cells, filters and sorts each have a reader, and one warning on a topic does for all that share a listener. */
export function warnAbout(topic: string, { onWarning, columns }: QueryOptions, message: () => string): void {
  const topics = given.get(onWarning ?? columns) ?? new Set()
  if (topics.has(topic)) return
  given.set(onWarning ?? columns, topics.add(topic))
  const warn = onWarning ?? console.warn
  warn(message())
}
