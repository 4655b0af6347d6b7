import { createFormatter } from './format'
import type { FilterStrategy, SortStrategy } from './types'

/** Keeps every row, for data that a server has filtered already. */
export const noopFilterStrategy: FilterStrategy = () => () => true

/** Keeps the order, for data that a server has sorted already. */
export const noopSortStrategy: SortStrategy = () => () => 0

/**
 * Filters on what cells show. In a text column the conditions test the formatted text; in the others, a cell equals a
 * value when both look the same. Lists of values keep their meaning, since a checklist holds the cells' own values.
 */
export const formattedTextStrategy: FilterStrategy = ({
  rule,
  column,
  options,
  read,
  matches,
  matchesValue,
}) => {
  const { condition, value } = rule
  const format = createFormatter(column, options)
  if (column.multiple || /^(in|notIn|null|notNull)$/.test(condition)) return undefined
  if (column.dataType === 'string') return (row) => matchesValue(format(read(row), row), row)
  const negated = condition === 'doesNotEqual' || condition === 'notAt'
  if (!negated && condition !== 'equals' && condition !== 'at') return undefined
  const wanted = format(value)
  return (row) => {
    const looksEqual = format(read(row), row) === wanted
    return negated ? !looksEqual && matches(row) : looksEqual || matches(row)
  }
}
