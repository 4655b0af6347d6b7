export const now = '2024-04-15T10:00:00.000Z'

export const columns = [
  { field: 'code', dataType: 'string' },
  { field: 'name', dataType: 'string' },
  { field: 'count', dataType: 'number' },
  { field: 'price', dataType: 'currency' },
  { field: 'share', dataType: 'percent' },
  { field: 'done', dataType: 'boolean' },
  { field: 'day', dataType: 'date' },
  { field: 'moment', dataType: 'dateTime' },
  { field: 'clock', dataType: 'time' },
]

export const rows = [
  [null, 'Élan', 5, true, '2024-04-15', '09:30:00'],
  [1, 'elan', 1, false, '2024-04-14', '13:05:00'],
  [1, 'ELAN vital', 8, true, '2024-04-02', '18:45:00'],
  [2, 'Milan', 5, false, '2024-03-20', '07:00:00'],
  [2, 'Lance', -3, true, '2024-05-06', '13:05:00'],
  [null, 'Oslo', 12, true, '2023-07-01', '23:15:00'],
  [6, 'Plan', 0, false, '2025-02-11', '11:00:00'],
  [6, '', 7, true, '2024-11-30', '15:20:00'],
  [null, null, null, null, null, null],
  [9, 'élan', 9, false, '2022-01-09', '05:10:00'],
  [3, 'Island', 3, true, '2024-04-15', '20:00:00'],
  [11, 'Atlanta', 20, false, '2024-08-08', '12:00:00'],
].map(([parentId, name, count, done, day, clock], index) => ({
  id: index + 1,
  parentId,
  code: `r${index + 1}`,
  name,
  count,
  price: count && count * 2.5,
  share: count && count / 100,
  done,
  day,
  moment: day && `${day}T${clock}.000Z`,
  clock,
}))

export const rule = (field, condition, value, flags) => ({ field, condition, value, ...flags })
export const and = (...operands) => ({ operator: 'and', operands })
export const or = (...operands) => ({ operator: 'or', operands })

export const nestedFilter = or(
  and(
    rule('name', 'contains', 'elan', { ignoreAccents: true }),
    or(rule('done', 'true'), rule('share', 'greaterThan', 0.05)),
  ),
  rule('name', 'contains', 'lan', { ignoreCase: false, ignoreAccents: false }),
  and(rule('price', 'lessThan', 0), rule('day', 'notEmpty')),
)
