import type { DataType } from '../../query/types'

/** Numbers go in a text input: `type="number"` reads them in the browser's locale, not the grid's. */
export function inputAttributes(dataType: DataType = 'string'): Record<string, string | number> {
  if (dataType === 'date') return { type: 'date', max: '9999-12-31' }
  if (dataType === 'dateTime') return { type: 'datetime-local', step: 1, max: '9999-12-31T23:59:59' }
  if (dataType === 'time') return { type: 'time', step: 1 }
  return { type: 'text', autocomplete: 'off', spellcheck: 'false' }
}
