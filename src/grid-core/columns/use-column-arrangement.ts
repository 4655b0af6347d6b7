import { computed, watch, type ComputedRef } from 'vue'
import type { StoreScope } from '../../composables/use-stores'
import { useColumnsStore, type ColumnPin, type ColumnsStore } from '../../stores/columns'
import { useOrderStore } from '../../stores/order'
import { clamp } from '../../virtual/scale'
import type { ColumnGroup, GridColumn } from './column-types'
import type { GridColumns } from './use-columns'

/** @category Columns */
export interface ColumnMethods {
  /**
   * Moves a column to a position among the visible ones. It stays in its header group, and among the columns
   * that are pinned as it is.
   */
  moveColumn(field: string, index: number): void
  /** Sets a column's width in pixels. */
  resizeColumn(field: string, width: number): void
  /** Pins a column at the `'start'`, which is the default, or at the `'end'`. `false` unpins it. */
  pinColumn(field: string, pinned?: ColumnPin): void
  /** Hides a column or, with `false`, shows it. */
  hideColumn(field: string, hidden?: boolean): void
}

/** A column with the user's changes applied. */
export interface ArrangedColumn {
  column: GridColumn
  width: number | string | undefined
  pinned: ColumnPin
  hidden: boolean
}

export interface ColumnArrangement {
  /** In display order, hidden ones included. */
  all: ComputedRef<ArrangedColumn[]>
  visible: ComputedRef<ArrangedColumn[]>
  /** `moveColumn` for the group that a column has at a level, with all its columns. */
  move(field: string, index: number, level?: number): void
  /** What the user has changed. */
  settings: ColumnsStore
  methods: ColumnMethods
}

export const narrowestColumn = 48
const pinRank = ({ pinned }: ArrangedColumn): number => (pinned === 'start' ? -1 : pinned === 'end' ? 1 : 0)

/** What moves as one at a level of the header: the column's group there, or else the column itself. */
export const unitOf = (column: GridColumn, level: number): ColumnGroup | GridColumn =>
  column.groups[level] ?? column

const membersOf = (columns: GridColumn[], unit: ColumnGroup | GridColumn, level: number): GridColumn[] =>
  columns.filter((column) => unitOf(column, level) === unit)

const startOf = (columns: GridColumn[], group: ColumnGroup): number =>
  columns.findIndex(({ groups }) => groups.includes(group))

/** Brings each group together where its first column is. A saved order may be older than the groups. */
const gather = (columns: GridColumn[], level = 0): GridColumn[] =>
  [...new Set(columns.map((column) => unitOf(column, level)))].flatMap((unit) =>
    'groups' in unit ? unit : gather(membersOf(columns, unit, level), level + 1),
  )

export function useColumnArrangement(stores: StoreScope, columns: GridColumns): ColumnArrangement {
  const order = stores.open(useOrderStore)
  const settings = stores.open(useColumnsStore)

  /** A column that the stored order does not know keeps its defined place, counted from where its group now is. */
  const ordered = computed(() => {
    if (!order.keys.length) return columns.all.value
    const result = [...new Set(order.keys)].flatMap((field) => columns.find(String(field)) ?? [])
    const known = new Set(result)
    columns.all.value.forEach((column, index, defined) => {
      if (known.has(column)) return
      const group = column.groups.findLast((one) => startOf(result, one) >= 0)
      result.splice(group ? index + startOf(result, group) - startOf(defined, group) : index, 0, column)
    })
    return gather(result)
  })

  const all = computed(() => {
    const byField = new Map(settings.settings.map((setting) => [setting.field, setting]))
    return ordered.value
      .map((column): ArrangedColumn => {
        const { width, pinned = false, hidden = false } = { ...column, ...byField.get(column.field) }
        return { column, width, hidden, pinned: pinned === true ? 'start' : pinned }
      })
      .sort((a, b) => pinRank(a) - pinRank(b))
  })
  const visible = computed(() => all.value.filter(({ hidden }) => !hidden))

  // A prop that changes is newer than what the user did before.
  watch(columns.all, (_, before) => {
    for (const old of before) {
      const now = columns.find(old.field)
      for (const name of ['width', 'pinned', 'hidden'] as const) {
        if (now && now[name] !== old[name]) settings.update(old.field, { [name]: undefined })
      }
    }
  })

  function move(field: string, index: number, level = columns.get(field).groups.length): void {
    const moved = columns.get(field)
    const pinned = all.value.find(({ column }) => column === moved)?.pinned
    const peers = visible.value.filter(
      (other) => other.pinned === pinned && other.column.groups[level - 1] === moved.groups[level - 1],
    )
    const target = peers[clamp(index - visible.value.indexOf(peers[0]), 0, peers.length - 1)]
    if (!target) return
    const [fields, own, passed] = [
      ordered.value,
      membersOf(ordered.value, unitOf(moved, level), level),
      membersOf(ordered.value, unitOf(target.column, level), level),
    ].map((list) => list.map((column) => column.field))
    // A column that is away keeps its place.
    order.keys.forEach((key, place) => columns.find(String(key)) || fields.splice(place, 0, String(key)))
    const others = fields.filter((other) => !own.includes(other))
    const start = fields.indexOf(passed[0])
    const place = start > fields.indexOf(field) ? others.indexOf(passed[passed.length - 1]) + 1 : start
    order.set([...others.slice(0, place), ...own, ...others.slice(place)])
  }

  const methods: ColumnMethods = {
    moveColumn: (field, index) => move(field, index),
    resizeColumn(field, width) {
      if (!Number.isFinite(width))
        throw new RangeError(`The width of "${field}" must be a number, not ${width}.`)
      settings.update(field, {
        width: Math.round(Math.max(columns.get(field).minWidth ?? narrowestColumn, width)),
      })
    },
    pinColumn: (field, pinned = 'start') => settings.update(columns.get(field).field, { pinned }),
    hideColumn: (field, hidden = true) => settings.update(columns.get(field).field, { hidden }),
  }

  return { all, visible, move, settings, methods }
}
