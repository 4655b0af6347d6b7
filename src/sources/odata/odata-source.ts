import { fieldReader } from '../../query/fields'
import { columnOf } from '../../query/rules'
import type { Json } from '../../query/types'
import { isTemporal, spell, typeReader } from '../../query/values'
import { floorTo, second } from '../../query/time-zone'
import { checkChanges, requireKey } from '../check-changes'
import { checkQuery, optionsFor } from '../prepare'
import type { FullSource } from '../types'
import { rowOf } from './entities'
import { createEtags } from './etags'
import { distinctParams, rowParams } from './query-string'
import { saveChanges } from './save'
import { openService } from './service'
import type { ODataColumn, ODataSourceOptions } from './types'

function valueSpeller(
  { field, dataType }: ODataColumn,
  timeZone: string | undefined,
): (entity: object) => Json {
  const readField = fieldReader(field)
  const read = typeReader(dataType, timeZone)
  return (entity) => {
    const raw = readField(entity)
    const value = dataType || typeof raw === 'string' ? read(raw) : ((raw ?? null) as number | null)
    if (typeof value === 'string') return value.normalize()
    return value === null
      ? null
      : spell(isTemporal(dataType) ? floorTo(Number(value), second) : value, dataType)
  }
}

/** An entity set of an OData v4 service as a source. */
export function odataSource<Row = Record<string, unknown>>(
  url: string | URL,
  given: ODataSourceOptions,
): FullSource<Row> {
  const service = openService(url, optionsFor(given))
  const etags = createEtags(optionsFor(given))

  return {
    primaryKey: given.primaryKey,
    async load(query, signal, context) {
      const options = optionsFor(given, context)
      const params = rowParams(checkQuery(query, options), options, service.own)
      const { entities, total } = await service.read(params, signal, context)
      for (const entity of entities) etags.remember(entity)
      return { rows: entities.map(rowOf<Row>), total }
    },
    async distinct(field, unchecked, signal, context) {
      const options = optionsFor(given, context)
      const query = checkQuery(unchecked, options)
      const params = distinctParams(field, query, options, service.own)
      const spellValue = valueSpeller(columnOf(field, options), options.timeZone)
      const { take } = query
      const values = new Set<Json>()
      // Groups can be one value to us (null and '', or two parts of a second), so one page may not fill the list.
      for (let skip = 0, top = take && take + 1; top !== 0; top *= 2) {
        const { entities } = await service.read(
          { ...params, $skip: skip || undefined, $top: top },
          signal,
          context,
        )
        for (const entity of entities) values.add(spellValue(entity))
        if (!top || entities.length < top || values.size >= take!) break
        skip += top
      }
      return [...(values.delete(null) ? [null] : []), ...values].slice(0, take)
    },
    async save(changes, signal, context) {
      const options = optionsFor(given, context)
      requireKey(options.primaryKey)
      const entities = await saveChanges(checkChanges(changes, options), {
        service,
        etags,
        options,
        signal,
      })
      return { rows: entities.map((entity) => entity && rowOf<Row>(entity)) }
    },
  }
}
