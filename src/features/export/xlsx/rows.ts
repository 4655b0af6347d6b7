import type { Grid } from '../../../grid-core/context'
import type { OutlineLine, Total, TotalsOf } from '../../../grid-core/feature'
import { cellMaker, type CellMaker } from './cells'
import { alignOf, type ExportedColumn } from './layout'
import type { SheetCell, SheetRow } from './sheet'
import type { StyleSheet } from './styles'

export interface RowMaker {
  /** Must be given the lines in order. A group with several totals in a column takes a row for each. */
  rowsOf(line: OutlineLine): SheetRow[]
  totalRows(totalsOf: TotalsOf): SheetRow[]
}

function remembered<Value>(): (key: string | number, make: () => Value) => Value {
  const made = new Map<string | number, Value>()
  return (key, make) => {
    const value = made.get(key) ?? make()
    made.set(key, value)
    return value
  }
}

export function rowMaker(grid: Grid, columns: ExportedColumn[], styles: StyleSheet): RowMaker {
  const options = grid.columns.options.value

  /** The first column is indented by the depth of its row. */
  function makersAt(indent: number, isTotal: boolean): CellMaker[] {
    return columns.map((placed, place) => {
      const { column } = placed
      const lead = !place && indent > 0 && ({ align: 'left', indent } as const)
      const style = { align: alignOf(placed), wrap: column.wrap, ...lead }
      return cellMaker(column, options, styles, {
        style: isTotal ? { ...style, role: 'total' } : style,
        keepsCodes: !column.given.dataType,
      })
    })
  }
  const dataMakers = remembered<CellMaker[]>()
  const totalMakers = remembered<CellMaker>()
  const titleStyles = remembered<number>()

  function dataCells(row: object, depth: number, isTotal = false): SheetRow['cells'] {
    const makers = dataMakers(isTotal ? ~depth : depth, () => makersAt(depth, isTotal))
    return columns.map(({ column }, place) => {
      const raw = column.read(row)
      return makers[place](raw, () => column.toText(raw, row))
    })
  }

  function totalCell({ label, text, value, column }: Total, place: number): SheetCell | undefined {
    const make = totalMakers(`${place} ${column.dataType} ${label}`, () =>
      cellMaker(column, options, styles, { label, style: { role: 'total', align: 'right' } }),
    )
    return make(value, () => text ?? '—')
  }

  function totalRows(totalsOf: TotalsOf): SheetRow[] {
    const totals = columns.map(({ column }) => totalsOf(column))
    const length = totals.reduce((most, lines) => Math.max(most, lines.length), 0)
    return Array.from({ length }, (_, line) => ({
      cells: totals.map((lines, place) => lines[line] && totalCell(lines[line], place)),
    }))
  }

  function groupRows({ text, totalsOf }: NonNullable<OutlineLine['group']>, indent: number): SheetRow[] {
    const rows = totalRows(totalsOf)
    if (!rows.length || rows[0].cells[0]) rows.unshift({ cells: [] })
    const style = titleStyles(indent, () =>
      styles.idOf({ role: 'total', format: '@', align: 'left', indent }),
    )
    rows[0].cells[0] = { value: text, style }
    return rows
  }

  /** The depth of the closed line that the next ones are under. */
  let closedAt = Infinity
  function rowsOf({ depth, isClosed, isTotal, row, group }: OutlineLine): SheetRow[] {
    const isHidden = depth > closedAt
    if (!isHidden) closedAt = isClosed ? depth : Infinity
    if (!group) return row ? [{ cells: dataCells(row, depth, isTotal), depth, isHidden, isClosed }] : []
    // The button of an outline stands on the last row above its rows.
    return groupRows(group, depth).map(({ cells }, index, { length }) => ({
      cells,
      depth,
      isHidden,
      isClosed: isClosed && index === length - 1,
    }))
  }

  return { rowsOf, totalRows }
}
