import { QueryError } from '../../query/errors'
import { fieldReader } from '../../query/fields'
import { itemsOf, labelReader } from '../../query/items'
import { columnOf } from '../../query/rules'
import { compareNumbers } from '../../query/sort/sort-keys'
import { textComparer } from '../../query/text'
import { floorTo, second } from '../../query/time-zone'
import type { Json, Query } from '../../query/types'
import { isTemporal, spell, typeReader } from '../../query/values'
import { rowOf } from './entities'
import { pathOf } from './filter'
import type { AnyODataOptions } from './options'
import { distinctParams, rowParams, type Params } from './query-string'
import type { ODataColumn } from './types'

export interface Listing {
  options: AnyODataOptions
  /** The system query options in the source's URL. */
  own: Params
  read(params: Params): Promise<{ entities: object[]; total?: number }>
}

/** `groupby` takes no collection, so its items are gathered from the rows, and from no more than these. */
const mostRows = 10_000

export function valueSpeller(
  { dataType }: ODataColumn,
  timeZone: string | undefined,
): (raw: unknown) => Json {
  const read = typeReader(dataType, timeZone)
  return (raw) => {
    const value = dataType || typeof raw === 'string' ? read(raw) : ((raw ?? null) as number | null)
    if (typeof value === 'string') return value.normalize()
    return value === null
      ? null
      : spell(isTemporal(dataType) ? floorTo(Number(value), second) : value, dataType)
  }
}

async function listGroups(
  column: ODataColumn,
  query: Query,
  { options, own, read }: Listing,
): Promise<Set<Json>> {
  const params = distinctParams(column.field, query, options, own)
  const readCell = fieldReader(column.field)
  const spellValue = valueSpeller(column, options.timeZone)
  // The first labels may belong to any of the values.
  const take = query.take && query.take + (column.options?.length ?? 0)
  const values = new Set<Json>()
  // Groups can be one value to us (null and '', or two parts of a second), so one page may not fill the list.
  for (let skip = 0, top = take && take + 1; top !== 0; top *= 2) {
    const { entities } = await read({ ...params, $skip: skip || undefined, $top: top })
    for (const entity of entities) values.add(spellValue(readCell(entity)))
    if (!top || entities.length < top || values.size >= take!) break
    skip += top
  }
  return values
}

async function listItems(
  column: ODataColumn,
  { filter }: Query,
  { options, own, read }: Listing,
): Promise<Set<Json>> {
  const { entities } = await read({
    ...rowParams({ filter, take: mostRows + 1 }, { ...options, count: false }, own),
    ...(!column.item && { $select: pathOf(column.field.split('.')[0]) }),
  })
  if (entities.length > mostRows) {
    throw new QueryError(
      `OData cannot list the items of "${column.field}" in more than ${mostRows.toLocaleString('en')} rows. ` +
        'Narrow the filter, or give the grid a `uniqueColumnValuesStrategy`.',
    )
  }
  const readCell = fieldReader(column.field)
  const spellValue = valueSpeller(column, options.timeZone)
  return new Set(
    entities.flatMap((entity) => {
      const items = itemsOf(readCell(rowOf(entity, options)))
        .map(spellValue)
        .filter((item) => item !== null)
      return items.length ? items : [null]
    }),
  )
}

function valueComparer(
  { dataType, options }: ODataColumn,
  locale: string | undefined,
): (a: Json, b: Json) => number {
  const compareText = textComparer(locale)
  const labelOf = labelReader(options)
  const read = typeReader(dataType, 'UTC')
  if (options?.length || !dataType || dataType === 'string')
    return (a, b) => compareText(labelOf(a) ?? String(a), labelOf(b) ?? String(b))
  return (a, b) => compareNumbers(read(a), read(b))
}

export async function listValues(field: string, query: Query, listing: Listing): Promise<Json[]> {
  const column: ODataColumn = columnOf(field, listing.options)
  const found = await (column.multiple ? listItems : listGroups)(column, query, listing)
  const blanks = found.delete(null) ? [null] : []
  const values = [...found]
  if (column.multiple || column.options?.length) values.sort(valueComparer(column, listing.options.locale))
  return [...blanks, ...values].slice(0, query.take)
}
