import type { Slot, Slots } from 'vue'
import type { ColumnGroup } from '../../grid-core/columns/column-types'
import { spanOver } from '../../grid-core/columns/header-span'
import type { Grid } from '../../grid-core/context'
import type { Attributes } from '../../grid-core/feature'

export interface PrintedHeader {
  attributes: Attributes
  text: string | undefined
  slot: Slot | undefined
  scope: object
}

/** A row for each level of groups, and one for the columns. A column's header takes the rows where it has no group. */
export function printedHeaders({ viewport, sorting }: Grid): PrintedHeader[][] {
  const { all } = viewport.places.value
  const depth = all.reduce((most, { column }) => Math.max(most, column?.groups.length ?? 0), 0)

  return Array.from({ length: depth + 1 }, (_, level) =>
    all.flatMap(({ column, index, attributes }): PrintedHeader | [] => {
      const span = spanOver(all, index, level)
      if (!column || span?.level !== level || span.first !== index) return []
      const { columns } = span
      const group: (ColumnGroup & { slots?: Slots }) | undefined = span.group
      if (group)
        return {
          attributes: { scope: 'colgroup', colspan: columns.length, 'data-align': 'center' },
          text: group.header,
          slot: group.slots?.header,
          scope: { header: group.header, columns },
        }
      return {
        attributes: {
          scope: 'col',
          rowspan: depth + 1 - level,
          'data-field': column.field,
          'data-align': attributes['data-align'],
        },
        text: column.header,
        slot: column.slot('header'),
        scope: { column, direction: sorting.directionOf(column.field) },
      }
    }),
  )
}
