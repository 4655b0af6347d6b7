import { columnOf } from '../rules'
import type { QueryOptions } from '../types'
import { keyReader, keyType, type KeyReader, type KeyType, type Value } from './group-key'
import { needsOf, sumOf, type Needs, type Total } from './running-total'
import type { Measure } from './types'

/** A column that some measures are of. */
export interface MeasuredColumn {
  field: string
  reader: KeyReader
  needs: Needs
}

/** How one measure is read from the total of its column. */
export interface FigureReader {
  /** Its place among the measured columns. */
  column: number
  type: KeyType
  of(total: Total): Value
}

function figureOf(summary: Measure['summary'], total: Total, fine: KeyReader['fine']): Value {
  if (summary === 'count' || summary === 'distinct') return total[summary]
  if (!total.count) return null
  if (summary === 'min' || summary === 'max') {
    const end = summary === 'min' ? total.least : total.most
    // Adding zero turns -0 into 0.
    return typeof end === 'number' ? end + 0 : end === null ? null : fine(end)
  }
  const sum = sumOf(total)
  // Infinities of both signs have no sum.
  return Number.isNaN(sum) ? null : summary === 'sum' ? sum : sum / total.count + 0
}

// This stands apart so that a model, which keeps the function, keeps no reader of rows with it.
const figureFrom =
  (summary: Measure['summary'], fine: KeyReader['fine']): FigureReader['of'] =>
  (total) =>
    figureOf(summary, total, fine)

/** Each column that the measures name, once, and a reader for each measure. */
export function measuredColumns(
  measures: readonly Measure[],
  options: QueryOptions,
): { columns: MeasuredColumn[]; figures: FigureReader[] } {
  const fields = [...new Set(measures.map(({ field }) => field))]
  const columns = fields.map((field): MeasuredColumn => {
    const summaries = measures.flatMap((measure) => (measure.field === field ? measure.summary : []))
    const column = columnOf(field, options)
    const isSummed = summaries.includes('sum') || summaries.includes('average')
    const dataType = column.dataType ?? (isSummed ? 'number' : 'string')
    const reader = keyReader({ field }, { ...options, columns: [{ ...column, dataType }] })
    return { field, reader, needs: needsOf(summaries, reader.type) }
  })
  const numbers = keyType('number', options)
  const figures = measures.map(({ field, summary }): FigureReader => {
    const column = fields.indexOf(field)
    const { reader } = columns[column]
    const type = summary === 'min' || summary === 'max' ? reader.type : numbers
    return { column, type, of: figureFrom(summary, reader.fine) }
  })
  return { columns, figures }
}
