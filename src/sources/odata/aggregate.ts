// `$apply` tells null from '', and many services cannot compute a bucket. So the service groups by the stored values, and
// its groups are joined here, as the rows of a local aggregate query.
import { runAggregate } from '../../query/aggregate/run-aggregate'
import type { AggregateGroup, AggregateQuery, AggregateResult, Measure } from '../../query/aggregate/types'
import { QueryError } from '../../query/errors'
import { fieldReader } from '../../query/fields'
import { columnOf } from '../../query/rules'
import { runQuery } from '../../query/run-query'
import { asGroup, joinFilters } from '../../query/tree'
import type { FilterGroup, Json, QueryColumn, SortRule } from '../../query/types'
import { isNumeric } from '../../query/values'
import { NoAggregateError } from '../aggregates'
import { RequestError } from '../errors'
import { checkAggregate } from '../prepare'
import { valueSpeller, type Listing } from './distinct'
import { pathOf } from './filter'
import { applyParam, ownFilter, type Params } from './query-string'

/** The most groups that are read from the service for one query, and the most where it could page them itself. */
const mostGroups = 10_000
const mostPageableGroups = 1000

type Part = Record<string, unknown>

/** One `$apply`: the fields to group by beside the query's own, and the aggregate expressions, by the alias of each. */
interface Step {
  /** The field whose blanks are left out. */
  filled?: string
  alsoBy?: [alias: string, field: string]
  aggregates: Record<string, string>
}

const notBlank = (field: string): FilterGroup => asGroup({ field, condition: 'notEmpty' })

async function apply({ read }: Listing, params: Params): ReturnType<Listing['read']> {
  try {
    return await read(params)
  } catch (cause) {
    const lacksApply =
      cause instanceof RequestError &&
      (cause.status === 501 || (cause.status === 400 && /\bapply\b/i.test(cause.message)))
    throw lacksApply ? noApply(cause) : cause
  }
}

const noApply = (cause?: Error): NoAggregateError =>
  new NoAggregateError('The OData service cannot work out totals or groups, which need `$apply`.', { cause })

function transformation(fields: string[], aggregates: Step['aggregates']): string {
  const expressions = Object.entries(aggregates).map(([alias, expression]) => `${expression} as ${alias}`)
  const aggregate = `aggregate(${expressions.join(',')})`
  return fields.length ? `groupby((${[...new Set(fields)].map(pathOf).join(',')}),${aggregate})` : aggregate
}

/** The service's groups, with their keys as `key0`, `key1` and so on. Undefined if there are more than `most`. */
async function readParts(
  { filter, groupBy }: AggregateQuery,
  { filled, alsoBy, aggregates }: Step,
  listing: Listing,
  most: number,
): Promise<Part[] | undefined> {
  const keys = [...groupBy.map(({ field }, level) => [`key${level}`, field]), ...(alsoBy ? [alsoBy] : [])]
  const fields = keys.map(([, field]) => field)
  const within = joinFilters(filter, filled ? notBlank(filled) : undefined)
  const { entities } = await apply(listing, {
    $apply: applyParam(transformation(fields, aggregates), { filter: within }, listing.options, listing.own),
    // A service that pages its answer needs an order for that.
    ...(keys.length && { $orderby: [...new Set(fields)].map(pathOf).join(','), $top: most + 1 }),
  })
  const aliases = Object.keys(aggregates)
  // A service may pass over an option that it does not know, and send its entities.
  if (entities.length && !(aliases[0] in entities[0])) throw noApply()
  if (entities.length > most) return undefined
  const readers = [...keys, ...aliases.map((alias) => [alias, alias])].map(
    ([alias, field]) => [alias, fieldReader(field)] as const,
  )
  return entities.map((entity) => Object.fromEntries(readers.map(([alias, read]) => [alias, read(entity)])))
}

interface Plan {
  steps: Step[]
  /** The columns of the parts, and what is worked out from each. */
  joins: { column: QueryColumn; summary: Measure['summary'] }[]
  /** For each measure, its figure among those of `joins`. */
  figures: ((values: Json[]) => Json)[]
}

function planFor(measures: Measure[], isGrouped: boolean, { options }: Listing): Plan {
  const all: Step = { aggregates: { wn_rows: '$count' } }
  const filledSteps = new Map<string, Step>()
  const steps = [all]
  const joins: Plan['joins'] = [{ column: { field: 'wn_rows', dataType: 'number' }, summary: 'sum' }]

  function filled(field: string): Step {
    const step = filledSteps.get(field) ?? { filled: field, aggregates: {} }
    if (!filledSteps.has(field)) steps.push(step)
    filledSteps.set(field, step)
    return step
  }
  function ask(
    step: Step,
    expression: string,
    summary: Measure['summary'],
    like: Partial<QueryColumn>,
  ): number {
    const field = `wn_${joins.length}`
    step.aggregates[field] = expression
    return joins.push({ column: { field, dataType: like.dataType }, summary }) - 1
  }
  const add = (step: Step, expression: string): number => ask(step, expression, 'sum', { dataType: 'number' })
  const at =
    (place: number, orElse: Json = null) =>
    (values: Json[]) =>
      values[place] ?? orElse

  const figures = measures.map(({ field, summary }): Plan['figures'][number] => {
    const column = columnOf(field, options)
    const { dataType, multiple } = column
    if (multiple) throw new QueryError(`OData cannot work out the ${summary} of the items of "${field}".`)
    const path = pathOf(field)
    if (summary === 'count') return at(add(filled(field), '$count'), 0)
    if (summary === 'min' || summary === 'max')
      return at(ask(dataType === 'string' ? filled(field) : all, `${path} with ${summary}`, summary, column))
    if (summary === 'sum' || (summary === 'average' && !isGrouped))
      return at(add(all, `${path} with ${summary}`))
    if (summary === 'average') {
      const [sum, count] = [add(all, `${path} with sum`), add(filled(field), '$count')]
      return (values) => (values[count] ? Number(values[sum]) / Number(values[count]) : null)
    }
    if (!isGrouped && dataType !== 'dateTime' && dataType !== 'time')
      return at(add(filled(field), `${path} with countdistinct`), 0)
    // Counts of different values cannot be joined, so the values themselves are read.
    const alias = `wn_${joins.length}`
    steps.push({ filled: field, alsoBy: [alias, field], aggregates: { wn_unused: '$count' } })
    return at(joins.push({ column: { field: alias, dataType }, summary }) - 1, 0)
  })
  return { steps, joins, figures }
}

/** All the groups of a query, in order. Undefined if the service has more than `most` for it. */
async function readGroups(
  query: AggregateQuery,
  listing: Listing,
  most: number,
): Promise<AggregateGroup[] | undefined> {
  const { groupBy } = query
  const { locale, timeZone } = listing.options
  const measures = [...query.measures, ...groupBy.flatMap(({ sortBy }) => sortBy ?? [])]
  const { steps, joins, figures } = planFor(measures, groupBy.length > 0, listing)
  const answers = await Promise.all(
    steps.map((step) => readParts(query, step, listing, step.alsoBy ? Math.max(most, mostGroups) : most)),
  )
  if (answers.includes(undefined)) return undefined

  const keyColumns = groupBy.map(({ field }, level): QueryColumn => {
    const { dataType, options } = columnOf(field, listing.options)
    return { field: `key${level}`, dataType, options }
  })
  const joined = runAggregate(
    answers.flat(),
    {
      groupBy: groupBy.map(({ direction, bucket }, level) => ({ field: `key${level}`, direction, bucket })),
      measures: joins.map(({ column, summary }) => ({ field: column.field, summary })),
    },
    {
      locale,
      timeZone,
      limits: { measures: Infinity },
      columns: [...keyColumns, ...joins.map(({ column }) => column)],
    },
  ).groups.map(({ key, values }) => ({
    key,
    count: Number(values[0]),
    values: figures.map((figure) => figure(values)),
  }))
  const sorted =
    measures.length > query.measures.length ? byFigures(joined, query, keyColumns, listing) : joined
  return sorted.map((group) => ({ ...group, values: group.values.slice(0, query.measures.length) }))
}

/** Sorts groups whose `values` end with the figure of each `sortBy`. */
function byFigures(
  groups: AggregateGroup[],
  { groupBy, measures }: AggregateQuery,
  keyColumns: QueryColumn[],
  { options }: Listing,
): AggregateGroup[] {
  const columns: QueryColumn[] = []
  const sorting: SortRule[] = []
  let place = measures.length
  for (const [level, { sortBy, bucket, direction = 'asc' }] of groupBy.entries()) {
    const add = (column: QueryColumn): void => {
      columns.push(column)
      sorting.push({ field: column.field, direction })
    }
    if (sortBy) {
      const isEnd = sortBy.summary === 'min' || sortBy.summary === 'max'
      add({
        field: `values.${place++}`,
        dataType: isEnd ? columnOf(sortBy.field, options).dataType : 'number',
      })
    }
    const byRange = bucket && {
      options: undefined,
      dataType: typeof bucket === 'string' ? ('date' as const) : ('number' as const),
    }
    add({ ...keyColumns[level], ...byRange, field: `key.${level}` })
  }
  return runQuery(groups, { sorting }, { columns, locale: options.locale, timeZone: options.timeZone }).rows
}

/** Whether the service's groups, apart from the blanks, are the query's, and in its order. */
function isPageable({ groupBy, take }: AggregateQuery, { options }: Listing): boolean {
  if (groupBy.length !== 1 || take === undefined || take > mostGroups) return false
  const [{ field, bucket, sortBy }] = groupBy
  const { dataType, options: labels } = columnOf(field, options)
  const isExact = dataType === 'string' || dataType === 'date' || isNumeric(dataType)
  return isExact && !bucket && !sortBy && !labels?.length
}

/** Lets the service pick the keys of the page, and then reads the groups that have them. */
async function readPage(query: AggregateQuery, listing: Listing): Promise<AggregateResult | undefined> {
  const { filter, groupBy, skip = 0, take = 0 } = query
  const { options, own } = listing
  const [{ field, direction }] = groupBy
  const isDescending = direction === 'desc'
  const blanks = joinFilters(filter, asGroup({ field, condition: 'empty' }))
  const rows = { aggregates: { wn_rows: '$count' } }
  const [blank] = (await readParts({ ...query, filter: blanks, groupBy: [] }, rows, listing, 1)) ?? []
  const blankGroups = Number(blank?.wn_rows) ? 1 : 0
  const first = isDescending ? skip : skip - blankGroups
  const { entities, total } = await apply(listing, {
    $apply: applyParam(
      `groupby((${pathOf(field)}))`,
      { filter: joinFilters(filter, notBlank(field)) },
      options,
      own,
    ),
    $orderby: pathOf(field) + (isDescending ? ' desc' : ''),
    $skip: Math.max(first, 0) || undefined,
    $top: take || 1,
    $count: 'true',
  })
  if (total === undefined) return undefined
  const keys = entities.map(fieldReader(field)).map(valueSpeller(columnOf(field, options), options.timeZone))
  if (first < 0) keys.unshift(null)
  else if (isDescending && blankGroups && skip <= total) keys.push(null)

  const places = new Map(keys.slice(0, take).map((key, place) => [key, place]))
  const onPage = asGroup({ field, condition: 'in', value: [...places.keys()], ignoreCase: false })
  const groups = places.size
    ? await readGroups({ ...query, filter: joinFilters(filter, onPage) }, listing, mostGroups + 1)
    : []
  const placeOf = ({ key }: AggregateGroup): number => places.get(key[0]) ?? 0
  return groups && { groups: groups.sort((a, b) => placeOf(a) - placeOf(b)), total: total + blankGroups }
}

export async function aggregateEntities(
  unchecked: AggregateQuery,
  listing: Listing,
): Promise<AggregateResult> {
  const query = checkAggregate(unchecked, listing.options)
  const { groupBy, measures, skip = 0, take = Infinity } = query
  // A filter that keeps the descendants of its matches is refused here, as it is by `load`.
  ownFilter(query, listing.options)
  const mayPage = isPageable(query, listing)
  const groups = await readGroups(query, listing, mayPage ? mostPageableGroups : mostGroups)
  if (groups) return { groups: groups.slice(skip, skip + take), total: groups.length }
  const page = mayPage && (await readPage(query, listing))
  if (page) return page
  const counted = [...measures, ...groupBy.flatMap(({ sortBy }) => sortBy ?? [])].filter(
    ({ summary }) => summary === 'distinct',
  )
  const fields = new Set([...groupBy, ...counted].map(({ field }) => `"${field}"`))
  throw new QueryError(
    `OData cannot group by more than ${mostGroups.toLocaleString('en')} different values of ${[...fields].join(' and ')}. ` +
      'Narrow the filter, or group by a property that has fewer.',
  )
}
