import { arraySource } from 'vue-winnow/sources'

export const columns = [
  { field: 'id', dataType: 'number', sortable: true },
  { field: 'name', dataType: 'string', sortable: true, editable: true },
]

export const pause = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds))

export const numbered = (count, from = 0) =>
  Array.from({ length: Math.max(0, count) }, (_, step) => ({ id: from + step, name: `Row ${from + step}` }))

/** Records what a source is asked. `before` may delay or fail a request, and heeds no signal. */
export function watched(inner, before = undefined) {
  const source = {
    ...inner,
    before,
    requests: [],
    signals: [],
    ranges: () => source.requests.map(({ skip, take }) => [skip, skip + take]),
    async load(query, signal) {
      source.requests.push(query)
      source.signals.push(signal)
      await source.before?.(query)
      return inner.load(query)
    },
  }
  return source
}

export const tableOf = (rows, before = undefined) =>
  watched(arraySource(rows, { columns, primaryKey: 'id' }), before)

/** Makes its rows as they are asked for. `cap` shortens its answers, and `total` replaces the true one. */
export const generated = (count, { cap = Infinity, ...stated } = {}) =>
  watched({
    load: async ({ skip, take }) => ({
      rows: numbered(Math.min(take, cap, count - skip), skip),
      total: count,
      ...stated,
    }),
  })

export function failOnce(source) {
  source.before = () => {
    source.before = undefined
    throw new Error('The server is down.')
  }
}

export const contains = (value) => ({
  operator: 'and',
  operands: [{ field: 'name', condition: 'contains', value }],
})
