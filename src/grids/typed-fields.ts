// The grid's components once more, with types that check field names against a row type. They are opt-in, because
// programs may name their fields with plain strings.
import type { PublicProps, VNodeChild } from 'vue'
import type { CellSlotProps, ClassValue, ColumnGroupDefinition } from '../grid-core/columns/column-types'
import type { FieldPath, FieldValue } from './field-path'
import type {
  WnColumnProps,
  WnColumnSlots,
  WnGridEmits,
  WnGridMethods,
  WnGridProps,
  WnGridSlots,
} from './types'
import WnColumn from './WnColumn.vue'
import WnGrid from './WnGrid.vue'

/** A column's settings, with the callbacks that get a cell's value typed for it. */
type ColumnSettings<Row, Value> = Omit<WnColumnProps<Row>, 'field' | 'value' | 'cellClass' | 'tooltip'> & {
  cellClass?: string | ((value: Value, row: Row) => ClassValue)
  tooltip?: boolean | ((value: Value, row: Row) => string | undefined)
}

type StoredColumn<Row> = {
  [Field in FieldPath<Row>]: ColumnSettings<Row, FieldValue<Row, Field>> & { field: Field; value?: undefined }
}[FieldPath<Row>]

/** An entry of `columns` whose `field` is one of the row's, unless the column is computed. */
export type TypedColumnEntry<Row> =
  | StoredColumn<Row>
  | (ColumnSettings<Row, unknown> & { field: string; value(row: Row): unknown })
  | (ColumnSettings<Row, unknown> & { field?: undefined; value?: undefined })
  | (Omit<ColumnGroupDefinition<Row>, 'children'> & {
      children: readonly TypedColumnEntry<Row>[]
      field?: undefined
      value?: undefined
    })

type CellSlot<Row, Value> = (props: Omit<CellSlotProps<Row>, 'value'> & { value: Value }) => VNodeChild

type CellValue<Row, Field extends string, Computed> = [Computed] extends [never]
  ? FieldValue<Row, Field>
  : Computed

type TypedColumnProps<Row, Field extends string, Computed> = PublicProps &
  ColumnSettings<Row, NoInfer<CellValue<Row, Field, Computed>>> &
  ({ field?: Field; value?: undefined } | { field: string; value: (row: Row) => Computed })

export type TypedColumn<Row> = new <Field extends FieldPath<Row> = never, Computed = never>(
  props: TypedColumnProps<Row, Field, Computed>,
) => {
  $props: TypedColumnProps<Row, Field, Computed>
  $slots: Omit<WnColumnSlots<Row>, 'cell'> & { cell?: CellSlot<Row, CellValue<Row, Field, Computed>> }
}

type Listeners<Emits> = {
  [Name in keyof Emits & string as `on${Capitalize<Name>}`]?: (
    ...args: Extract<Emits[Name], unknown[]>
  ) => unknown
}

export type TypedGrid<
  Row,
  Props = WnGridProps<Row>,
  Emits = WnGridEmits<Row>,
  Methods = WnGridMethods<Row>,
> = new () => Methods & {
  $props: PublicProps &
    Listeners<Emits> &
    Omit<Props, 'primaryKey' | 'columns'> & {
      primaryKey?: FieldPath<Row> | readonly FieldPath<Row>[]
      columns?: readonly TypedColumnEntry<Row>[]
    }
  $slots: WnGridSlots<Row> & {
    [Field in FieldPath<Row> as `cell-${Field}`]?: CellSlot<Row, FieldValue<Row, Field>>
  }
}

/** `WnGrid` for one type of row: a misspelt field is a type error, and a cell slot's `value` has its field's type. */
export function typedGrid<Row extends object>(): TypedGrid<Row> {
  return WnGrid as unknown as TypedGrid<Row>
}

/** The same for `WnColumn`. */
export function typedColumn<Row extends object>(): TypedColumn<Row> {
  return WnColumn as unknown as TypedColumn<Row>
}
