const list = 'id, customer, amount, placed, shipped, paid'

export const take = 100

/**
 * Each sort, with the statement that a person would write for the rows after `last`. That person knows whether `last` is
 * blank, and which index there is.
 */
export function sortsOf(table) {
  const select = (condition, order) =>
    `SELECT ${list} FROM ${table} WHERE ${condition} ORDER BY ${order} LIMIT ${take}`
  const byShipped = 'shipped DESC NULLS LAST, id'
  const sorts = [
    {
      label: 'the key',
      sorting: [],
      order: 'id',
      next: ({ id }) => [select('id > $1', 'id'), [id]],
    },
    {
      label: 'a timestamp',
      sorting: [{ field: 'placed', direction: 'asc' }],
      order: 'placed, id',
      next: ({ placed, id }) => [select('(placed, id) > ($1, $2)', 'placed, id'), [placed, id]],
    },
    {
      label: 'a date with blanks, descending',
      sorting: [{ field: 'shipped', direction: 'desc' }],
      order: byShipped,
      next({ shipped, id }) {
        if (shipped === null) return [select('shipped IS NULL AND id > $1', byShipped), [id]]
        const ranges = ['shipped = $1 AND id > $2', 'shipped < $1', 'shipped IS NULL']
        const union = ranges.map((range) => `(${select(range, byShipped)})`).join(' UNION ALL ')
        return [`${union} ORDER BY ${byShipped} LIMIT ${take}`, [shipped, id]]
      },
    },
  ]
  return sorts.map((sort) => ({
    ...sort,
    jump: (skip) => [`SELECT ${list} FROM ${table} ORDER BY ${sort.order} LIMIT ${take} OFFSET $1`, [skip]],
  }))
}
