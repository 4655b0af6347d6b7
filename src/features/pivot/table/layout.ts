// Which columns a table has, and the headers above them. It is plain JSON, so that opening a row changes none of it.
import type { Json } from '../../../query/types'
import type { PivotLabels } from '../labels'
import type { PivotNode, PivotTable } from '../model/table'
import type { PivotAxis, PivotValue } from '../types'

export interface HeaderLayout {
  id: string
  header: string
  /** For a group that opens and closes. */
  path?: Json[]
  isOpen?: boolean
}

export interface FigureLayout {
  field: string
  header: string
  /** Outermost first. */
  groups: HeaderLayout[]
  /** The id of its group of columns. */
  id: string
  path: Json[]
  /** Among the table's values. */
  index: number
  value: PivotValue | undefined
  total: 'subtotal' | 'grand' | undefined
}

export interface TableLayout {
  /** The column of the rows' headers. */
  label: Pick<FigureLayout, 'header' | 'groups'>
  figures: FigureLayout[]
}

export const isHidden = (setting: boolean | PivotAxis | undefined, axis: PivotAxis): boolean =>
  setting === true || setting === axis

export function layOut(
  { spec: { pivot }, columns, values }: PivotTable,
  labels: PivotLabels,
  hidden: { subtotals: boolean; grandTotals: boolean },
): TableLayout {
  const { t } = labels
  const isSingle = values.length === 1 && pivot.columns.length > 0
  const figures: FigureLayout[] = []

  /** With one value the columns are headed by their keys, and with several by the values, under their keys. */
  function add(
    { id, path }: PivotNode,
    above: HeaderLayout[],
    own?: string,
    total?: FigureLayout['total'],
  ): void {
    const groups = own === undefined || isSingle ? above : [...above, { id: `own ${id}`, header: own }]
    values.forEach((value, index) => {
      const header = isSingle ? (own ?? t('pivotTotal')) : labels.value(value)
      figures.push({ field: JSON.stringify([path, value]), header, groups, id, path, index, value, total })
    })
  }

  function visit(node: PivotNode, above: HeaderLayout[]): void {
    const { id, path, isOpen } = node
    const header = labels.key(pivot.columns, path)
    if (path.length === pivot.columns.length) return add(node, above, header)
    const inside = [...above, { id, header, path, isOpen }]
    if (!isOpen) return add(node, inside)
    for (const child of node.children) visit(child, inside)
    if (!hidden.subtotals) add(node, inside, t('pivotTotal'), 'subtotal')
  }

  const caption =
    isSingle && pivot.columns.length === 1 ? [{ id: 'field', header: labels.rule(pivot.columns[0]) }] : []
  for (const child of columns.root.children) visit(child, caption)
  if (!pivot.columns.length) add(columns.root, [])
  else if (!hidden.grandTotals) add(columns.root, [], t('pivotGrandTotal'), 'grand')

  const corner = isSingle ? [{ id: 'corner', header: labels.value(values[0]) }] : []
  const header = pivot.rows.map(labels.rule).join(' / ') || t('pivotTotal')
  return { label: { header, groups: corner }, figures }
}
