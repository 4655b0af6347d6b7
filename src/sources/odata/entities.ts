import { fieldReader } from '../../query/fields'
import { keyFields, keyReader } from '../../query/keys'
import type { Key } from '../../query/types'
import { withValues } from '../apply-changes'
import { joinAll } from '../expressions'
import { keySpeller, keyTest } from './keys'
import type { Service } from './service'
import type { AnyODataOptions } from './options'

/** Few enough for one URL, and for the limits that services put on the size of a filter. */
const testsPerRequest = 15

/** Annotations such as `@odata.etag` are not fields of the row, and a collection of entities is its items. */
export function rowOf<Row>(entity: object, { columns }: AnyODataOptions): Row {
  let row = Object.fromEntries(Object.entries(entity).filter(([name]) => !name.includes('@')))
  for (const { field, item } of columns) {
    const related = item && fieldReader(field)(row)
    if (item && Array.isArray(related)) row = withValues(row, { [field]: related.map(fieldReader(item)) })
  }
  return row as Row
}

/** Reads entities as `load` would, so within the URL's own filter, and gives a way to find them by key. */
export async function readEntities(
  keys: Key[],
  service: Service,
  options: AnyODataOptions,
  signal: AbortSignal | undefined,
): Promise<(key: Key) => object | undefined> {
  const keyOf = keyReader(options.primaryKey)
  const spellKey = keySpeller(options)
  const { own } = service
  const tests = [...new Set(keys)].map((key) => keyTest(key, options))
  const keysPerRequest = Math.ceil(testsPerRequest / keyFields(options.primaryKey).length)
  const found = new Map<string, object>()
  for (let start = 0; start < tests.length; start += keysPerRequest) {
    const filter = joinAll('or', tests.slice(start, start + keysPerRequest))
    const $filter = own.$filter ? `(${own.$filter}) and ${filter}` : filter
    const { entities } = await service.read({ ...own, $filter, $skip: undefined, $top: undefined }, signal)
    for (const entity of entities) found.set(spellKey(keyOf(entity)), entity)
  }
  return (key) => found.get(spellKey(key))
}
