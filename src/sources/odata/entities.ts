import { keyReader } from '../../query/keys'
import { columnOf } from '../../query/rules'
import type { Key } from '../../query/types'
import { joinAll } from '../expressions'
import { literalOf, pathOf } from './filter'
import type { Service } from './service'
import type { ODataOptions } from './types'

/** Few enough for one URL, and for the limits that services put on the size of a filter. */
const keysPerRequest = 15

/** Annotations such as `@odata.etag` are not fields of the row. */
export function rowOf<Row>(entity: object): Row {
  return Object.fromEntries(Object.entries(entity).filter(([name]) => !name.includes('@'))) as Row
}

/** One spelling of a key, whether it is a number or its digits, and whatever the case of a GUID. */
export function keySpeller({ columns, primaryKey }: ODataOptions): (key: Key | undefined) => string {
  const isGuid = columns.some(({ field, guid }) => guid && field === primaryKey)
  return (key) => (isGuid ? String(key).toLowerCase() : String(key))
}

/** Reads entities as `load` would, so within the URL's own filter, and gives a way to find them by key. */
export async function readEntities(
  keys: Key[],
  service: Service,
  options: ODataOptions,
  signal: AbortSignal | undefined,
): Promise<(key: Key) => object | undefined> {
  const column = columnOf(options.primaryKey, options)
  const keyOf = keyReader(column.field)
  const spellKey = keySpeller(options)
  const { own } = service
  const tests = [...new Set(keys)].map((key) => `${pathOf(column.field)} eq ${literalOf(key, column)}`)
  const found = new Map<string, object>()
  for (let start = 0; start < tests.length; start += keysPerRequest) {
    const filter = joinAll('or', tests.slice(start, start + keysPerRequest))
    const $filter = own.$filter ? `(${own.$filter}) and ${filter}` : filter
    const { entities } = await service.read({ ...own, $filter, $skip: undefined, $top: undefined }, signal)
    for (const entity of entities) found.set(spellKey(keyOf(entity)), entity)
  }
  return (key) => found.get(spellKey(key))
}
