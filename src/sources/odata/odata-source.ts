import { loadModule } from '../../query/load-module'
import type { PrimaryKey } from '../../query/types'
import { tiedToLoad } from '../aggregates'
import { checkChanges, requireKey } from '../check-changes'
import { checkQuery } from '../prepare'
import type { AggregateSource } from '../types'
import { listValues } from './distinct'
import { rowOf } from './entities'
import { createEtags } from './etags'
import { odataOptions } from './options'
import { rowParams } from './query-string'
import { saveChanges } from './save'
import { openService } from './service'
import type { ODataSourceOptions } from './types'

/** An entity set whose key has several properties. */
export function odataSource<Row = Record<string, unknown>>(
  url: string | URL,
  given: ODataSourceOptions<readonly string[]> & { primaryKey: readonly string[] },
): AggregateSource<Row, readonly string[]>
/** An entity set of an OData v4 service as a source. */
export function odataSource<Row = Record<string, unknown>>(
  url: string | URL,
  given: ODataSourceOptions,
): AggregateSource<Row>
export function odataSource<Row>(
  url: string | URL,
  given: ODataSourceOptions<PrimaryKey>,
): AggregateSource<Row, PrimaryKey> {
  const service = openService(url, odataOptions(given))
  const etags = createEtags(odataOptions(given))

  return tiedToLoad<AggregateSource<Row, PrimaryKey>>({
    primaryKey: given.primaryKey,
    async load(query, signal, context) {
      const options = odataOptions(given, context)
      const params = rowParams(checkQuery(query, options), options, service.own)
      const { entities, total } = await service.read(params, signal, context)
      for (const entity of entities) etags.remember(entity)
      return { rows: entities.map((entity) => rowOf<Row>(entity, options)), total }
    },
    async distinct(field, unchecked, signal, context) {
      const options = odataOptions(given, context)
      return listValues(field, checkQuery(unchecked, options), {
        options,
        own: service.own,
        read: (params) => service.read(params, signal, context),
      })
    },
    async aggregate(query, signal, context) {
      const { aggregateEntities } = await loadModule(() => import('./aggregate'))
      return aggregateEntities(query, {
        options: odataOptions(given, context),
        own: service.own,
        read: (params) => service.read(params, signal, context),
      })
    },
    async save(changes, signal, context) {
      const options = odataOptions(given, context)
      requireKey(options.primaryKey)
      const entities = await saveChanges(checkChanges(changes, options), {
        service,
        etags,
        options,
        signal,
      })
      return { rows: entities.map((entity) => entity && rowOf<Row>(entity, options)) }
    },
  })
}
