import { shallowReactive, watch } from 'vue'
import type { GridColumns } from '../../grid-core/columns/use-columns'
import type { Key } from '../../query/types'
import { withValues } from '../../sources/apply-changes'
import type { Change } from '../../sources/types'
import { columnOn, inDateForm, isPlain, valueOfCell } from './cell-values'
import type { EditsStore, FieldValues, PendingChange } from './store'

/** The edits store holds JSON, and rows may hold anything. This translates between the two without loss. */
export interface PendingCells {
  toStored(key: Key, cells: FieldValues): FieldValues
  toCells(key: Key, stored: FieldValues): FieldValues
  toChange(pending: PendingChange): Change<object>
  /** The object that each added row started as, and each edited one when it was last seen. */
  rows: Map<Key, object>
  /** What an added row's values are laid over. */
  addedRow(key: Key): object
}

interface Originals {
  cells: Map<string, unknown>
  rows: Map<Key, object>
}

// Kept by store, since a named store outlives its grid.
const originalsByStore = /* @__PURE__ */ new WeakMap<EditsStore, Originals>()

export function mapValues(values: object, map: (value: unknown, field: string) => unknown): FieldValues {
  const mapped: FieldValues = { ...values }
  for (const field in mapped) mapped[field] = map(mapped[field], field)
  return mapped
}

const isJson = (value: unknown): boolean =>
  typeof value === 'string' ||
  typeof value === 'boolean' ||
  value === null ||
  Number.isFinite(value) ||
  (isPlain(value) && Object.values(value).every(isJson))

/** Whether JSON may stand for another cell: an object, a date, a `bigint` or a number that is not finite. */
const mayStandIn = (json: unknown): boolean =>
  typeof json === 'string' ? /^([-+\d]|NaN|Infinity|Symbol)/.test(json) : typeof json === 'object'

export function usePendingCells(store: EditsStore, columns: GridColumns): PendingCells {
  const originals = originalsByStore.get(store) ?? { cells: shallowReactive(new Map()), rows: new Map() }
  originalsByStore.set(store, originals)
  const { cells, rows } = originals
  watch(
    () => store.changes.length + store.undoSteps.length + store.redoSteps.length,
    (remembered) => remembered || (cells.clear(), rows.clear()),
  )
  const addressOf = (key: Key, field: string, json: unknown): string => JSON.stringify([key, field, json])

  function toJson(cell: unknown, field: string): unknown {
    const column = columnOn(columns, field)
    if (cell instanceof Date) {
      const value = column && !column.parse ? valueOfCell(columns, column, cell) : cell
      return value === cell ? cell.toJSON() : value
    }
    if (cell === undefined) return null
    // Any other object is known by a number of its own.
    return Object(cell) === cell ? { object: cells.size } : String(cell)
  }

  const toCells: PendingCells['toCells'] = (key, stored) =>
    mapValues(stored, (json, field) => {
      if (!mayStandIn(json)) return json
      const address = addressOf(key, field, json)
      return cells.has(address) ? cells.get(address) : inDateForm(columns, columnOn(columns, field), json)
    })

  // With no row to go by, a field named 0 is the sign of arrays.
  const addedRow: PendingCells['addedRow'] = (key) =>
    rows.get(key) ?? (Array.isArray(columns.sampleRows()[0] ?? (columns.find('0') && [])) ? [] : {})

  return {
    rows,
    addedRow,
    toCells,
    toStored: (key, given) =>
      mapValues(given, (cell, field) => {
        const json = isJson(cell) ? cell : toJson(cell, field)
        // Text is remembered too, or it might be taken for a date that an app has put in the store.
        if (json !== cell || (typeof cell === 'string' && mayStandIn(cell)))
          cells.set(addressOf(key, field, json), cell)
        return json
      }),
    toChange({ type, key, values, before, parent }) {
      const seen = before && { before: toCells(key, before) }
      if (type === 'delete') return { type, key, ...seen }
      if (type === 'update') return { type, key, values: toCells(key, values), ...seen }
      return {
        type,
        key,
        row: withValues(addedRow(key), toCells(key, values)),
        ...(parent !== undefined && { parent }),
      }
    },
  }
}
