import type { FieldPath } from './field-path'
import type { WnTreeGridEmits, WnTreeGridMethods, WnTreeGridProps } from './tree-types'
import type { TypedGrid } from './typed-fields'
import WnTreeGrid from './WnTreeGrid.vue'

type TreeFields = 'foreignKey' | 'childDataKey'

export type TypedTreeGrid<Row> = TypedGrid<
  Row,
  Omit<WnTreeGridProps<Row>, TreeFields> & Partial<Record<TreeFields, FieldPath<Row>>>,
  WnTreeGridEmits<Row>,
  WnTreeGridMethods<Row>
>

/** `WnTreeGrid` for one type of row, checked as `typedGrid` checks `WnGrid`. */
export function typedTreeGrid<Row extends object>(): TypedTreeGrid<Row> {
  return WnTreeGrid as unknown as TypedTreeGrid<Row>
}
