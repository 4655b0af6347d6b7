import { computed, toRaw, type ComputedRef, type Ref } from 'vue'
import { stableComputed } from '../../composables/stable-computed'
import { usePaced } from '../../composables/use-paced'
import { formatsObjects, holdsObject } from '../../query/cells'
import { QueryError } from '../../query/errors'
import { fieldReader, reportingReader } from '../../query/fields'
import { inferDataType, inferFields, sampleOf } from '../../query/infer'
import { itemsOf, valuesIn } from '../../query/items'
import { sameJson } from '../../query/json'
import { settlesSpelling } from '../../query/settle'
import type { SettledColumn } from '../../query/spelling'
import type { ColumnOption, DataType, QueryColumn, QueryOptions } from '../../query/types'
import { warnOnce } from '../../query/values'
import type { GridHost } from '../host'
import { cellText, keepingCodes } from './cell-text'
import { flattenColumns, type ColumnSource } from './column-sources'
import type { ColumnDefinition, GridColumn } from './column-types'
import { unreadableLog, type UnreadableLog } from './unreadable-log'
import { useLasting } from './use-lasting'
import { useSpellings } from './use-spellings'

export interface GridColumns {
  /** In the order of their definitions, hidden ones included. */
  all: ComputedRef<GridColumn[]>
  /** Changes only when something that a query depends on does. */
  options: ComputedRef<QueryOptions<object>>
  /** The last rows that were seen, to tell columns and types from. */
  sampleRows(): readonly object[]
  unreadable: UnreadableLog
  find(field: string): GridColumn | undefined
  /** Throws an error that names the field when there is no such column. */
  get(field: string): GridColumn
}

/** What a sample of the rows tells about a column. */
interface Findings {
  dataType: DataType | undefined
  /** Its cells hold objects, which stand for their formatted text. */
  hasObjects: boolean
}

const inferredColumn = { sortable: true, resizable: true, movable: true }

function withoutUndefined<T extends object>(object: T): T {
  const defined = {} as T
  for (const name in object) if (object[name] !== undefined) defined[name] = object[name]
  return defined
}

function holdsList(field: string): (row: object) => boolean {
  const read = fieldReader(field)
  return (row) => {
    const value = read(row)
    return Array.isArray(value) && value.every((item) => typeof item === 'object')
  }
}

export function useColumns(
  host: GridHost,
  locale: Readonly<Ref<string>>,
  timeZone: Readonly<Ref<string | undefined>>,
  loadedRows: () => readonly object[] | undefined,
  drawnRemoteRows: () => readonly object[],
  booleanText: (value: boolean) => string,
): GridColumns {
  const { props } = host

  const givenRows = usePaced(props, () => host.sample?.() ?? props.data ?? loadedRows())
  // Columns keep their types while the data is empty, as it is when a server's filter matches nothing.
  const sample = computed<{ rows: readonly object[]; length: number }>((before = { rows: [], length: 0 }) => {
    const rows = givenRows.value
    if (!Array.isArray(rows) || !rows.length) return before
    return toRaw(rows) === before.rows && rows.length === before.length
      ? before
      : { rows: toRaw(rows), length: rows.length }
  })
  const sampleRows = (): readonly object[] => sample.value.rows

  const inferredFields = stableComputed(() =>
    inferFields(sampleRows()).filter((field) => !sampleRows().slice(0, 100).some(holdsList(field))),
  )
  const sources = computed((): ColumnSource[] => {
    const given = [...flattenColumns(props.columns ?? []), ...host.declared.value]
    if (given.length || props.columns) return given
    return inferredFields.value.map((field) => ({
      definition: { ...inferredColumn, ...props.columnDefaults, field },
    }))
  })

  /** A copy, since reading each option also follows a list that is filled in place. */
  function lookupOf({ field, options }: ColumnSource['definition']): ColumnOption[] | undefined {
    if (options?.every?.((option) => option?.value !== undefined))
      return options.map((option) => ({ ...option }))
    if (options) onWarning(`The \`options\` of "${field}" must be { value, label }[].`)
  }

  // Only what the rows have a say in, so that inline definitions do not have them read again.
  const questions = stableComputed(() =>
    sources.value.map(({ definition }) => {
      const { field = '', dataType, value, multiple } = definition
      const mayFormatObjects = formatsObjects({ ...props.columnDefaults, ...definition, field })
      return { field, dataType, value, options: lookupOf(definition), multiple, mayFormatObjects }
    }),
  )
  const findings = stableComputed(() =>
    questions.value.map((column): Findings => ({
      dataType: column.dataType ?? inferDataType(sampleRows(), column),
      hasObjects: column.mayFormatObjects && valuesIn(sampleOf(sampleRows()), column).some(holdsObject),
    })),
  )

  const warned = new Set<string>()
  function onWarning(message: string): void {
    if (!warned.has(message)) console.warn(`[vue-winnow] ${message}`)
    warned.add(message)
  }

  const unreadable = unreadableLog(sample)
  const warn = warnOnce({ columns: [], onWarning })
  function onUnreadable(column: QueryColumn, raw: unknown): void {
    warn(column, raw)
    unreadable.add(column.field, raw)
  }
  const spellingFor = useSpellings(sample, drawnRemoteRows)

  function resolve(
    { definition, slots, groups = [] }: ColumnSource,
    field: string,
    found: Findings,
    before?: GridColumn,
  ): GridColumn {
    const path = definition.value ? undefined : definition.field
    const hasValue = !!(path || definition.value)
    const given: ColumnDefinition<object> = {
      header: definition.field ?? '',
      ...(path && path !== field && { value: fieldReader(path) }),
      ...props.columnDefaults,
      ...withoutUndefined(definition),
      ...(!hasValue && { sortable: false, filterable: false }),
      field,
    }
    const dataType = given.dataType ?? found.dataType
    const lookup = lookupOf(given)
    const { formatter } = given
    const { filteringIgnoreAccents } = props
    const column = {
      header: field,
      filterable: true,
      filteringIgnoreAccents,
      ...given,
      dataType: dataType ?? 'string',
      spelling: settlesSpelling(given) && spellingFor(given),
      options: sameJson(lookup, before?.options) ? before?.options : lookup,
      // A chip or a list of values holds an object's text, which the formatter would not know.
      ...(found.hasObjects &&
        formatter && {
          formatter: (value: unknown, row: object) =>
            !row && typeof value === 'string' ? value : formatter(value, row),
        }),
    }
    const options = { columns: [], locale: locale.value, timeZone: timeZone.value, onWarning, onUnreadable }
    const toText = cellText(column, options, booleanText)
    return {
      ...column,
      given,
      // The app may give a function of the row. A cell that no row stores cannot be edited.
      ...{ editable: 'editable' in given ? !!path && !!given.editable : undefined },
      typeUnknown: !(lookup?.length === 0 ? given.dataType : dataType),
      path,
      hasValue,
      hasObjects: found.hasObjects,
      groups,
      read: hasValue ? reportingReader(column, options) : () => undefined,
      toText: given.dataType ? toText : keepingCodes(column, toText),
      slot: (name) => slots?.value[name] ?? host.slots.value[`${name}-${field}`],
    }
  }

  const resolved = computed((before?: Map<string, GridColumn>) => {
    const byField = new Map<string, GridColumn>()
    for (const [index, source] of sources.value.entries()) {
      const field = source.definition.field ?? ''
      let name = field
      for (let count = field ? 2 : 1; !name || byField.has(name); count++) name = `${field}#${count}`
      byField.set(name, resolve(source, name, findings.value[index], before?.get(name)))
    }
    return byField
  })
  const all = computed(() => [...resolved.value.values()])

  const lasting = useLasting(sampleRows)
  function forQueries(column: GridColumn & SettledColumn<object>): SettledColumn<object> {
    const { field, dataType, parse, filters, filterStrategy, sortStrategy, format, formatter, spelling } =
      column
    // An inline formatter is a new function on every render of the app, and only a strategy can depend on it.
    const formatting = (filterStrategy ?? props.filterStrategy) && { format, formatter }
    // The unit decides whether `12%` is 12 or 0.12.
    const unit = format?.unit && { format }
    const { options, multiple, read } = column
    const value = column.value && lasting(`value ${field}`, column.value)
    const firstValue = (row: object): unknown => (multiple ? itemsOf(read(row))[0] : read(row))
    const objects = column.hasObjects &&
      formatter && { formatter: lasting(`formatter ${field}`, formatter, firstValue) }
    return {
      field,
      value,
      options,
      multiple,
      dataType,
      parse,
      spelling,
      filters,
      filterStrategy,
      sortStrategy,
      ...unit,
      ...formatting,
      ...objects,
    }
  }

  const find = (field: string): GridColumn | undefined => resolved.value.get(field)

  const options = stableComputed(() => ({
    columns: all.value.filter(({ hasValue }) => hasValue).map(forQueries),
    locale: locale.value,
    timeZone: timeZone.value,
    filterStrategy: props.filterStrategy,
    sortStrategy: props.sortStrategy,
    onWarning,
    onUnreadable,
  }))

  return {
    all,
    sampleRows,
    unreadable,
    options,
    find,
    get(field) {
      const column = find(field)
      if (column) return column
      const known = all.value.map((other) => other.field).join(', ')
      throw new QueryError(`Unknown field "${field}". The grid's columns are: ${known}.`)
    },
  }
}
