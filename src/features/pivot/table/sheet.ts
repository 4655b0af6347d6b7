import type { GridColumn } from '../../../grid-core/columns/column-types'
import type { Grid } from '../../../grid-core/context'
import type { Contributions } from '../../../grid-core/feature'
import type { PivotNode } from '../model/table'
import type { PivotModel } from '../use-model'

/** What a file or the clipboard gets. Plain text has no indents or merged cells, so each line and column names its keys. */
export function sheetParts({ table, labels }: PivotModel, grid: Grid): Contributions {
  return {
    sheet() {
      const [label, ...figures] = grid.columns.all.value
      if (!label || !table.value) return { columns: [], headers: [] }
      const { rows: rules } = table.value.spec.pivot
      const keys = Array.from({ length: table.value.rows.depth || 1 }, (_, level): GridColumn => ({
        ...label,
        header: rules[level] ? labels.rule(rules[level]) : label.header,
        groups: level ? [] : label.groups,
        read(row) {
          const { path, isOpen } = row as PivotNode
          if (level < path.length) return labels.key(rules, path, level)
          if (level > path.length) return null
          return !level ? labels.t('pivotGrandTotal') : isOpen ? labels.t('pivotTotal') : null
        },
      }))
      const columns = [...keys, ...figures]
      const depth = columns.reduce((most, { groups }) => Math.max(most, groups.length), 0)
      const above = Array.from({ length: depth }, (_, level) =>
        columns.map(({ groups }) => groups[level]?.header ?? ''),
      )
      return { columns, headers: [...above, columns.map(({ header }) => header)] }
    },
    async *outline(signal) {
      for await (const rows of grid.source.value.allRows(signal)) {
        yield (rows as PivotNode[]).map((row) => ({
          row,
          depth: Math.max(0, row.path.length - 1),
          isTotal: row.isOpen,
        }))
      }
    },
  }
}
