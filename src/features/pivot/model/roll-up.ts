// Reading a million rows is the dear part, so local totals are added up from the smallest groups where that gives the
// same figures: an average from their sums and counts, and never from their averages.
import { aggregateWork } from '../../../query/aggregate/run-aggregate'
import type { AggregateGroup, AggregateResult, GroupRule, Measure } from '../../../query/aggregate/types'
import { columnOf } from '../../../query/rules'
import type { DataType, Json, QueryColumn, QueryOptions } from '../../../query/types'
import { forEachIndex, type Work } from '../../../query/work'
import { isOwnValue } from '../parse-pivot'
import { measureIndex } from './cells'

/** The groups of all the rules together. */
export interface SmallestGroups {
  rules: GroupRule[]
  parts: Measure[]
  groups: AggregateGroup[]
}

/** Distinct values cannot be added up, and a sort strategy compares real rows. */
export function canRollUp(rules: GroupRule[], measures: Measure[], options: QueryOptions): boolean {
  return (
    !options.sortStrategy &&
    measures.every(({ summary }) => summary !== 'distinct') &&
    rules.every(({ field, bucket }) => bucket || !columnOf(field, options).sortStrategy)
  )
}

/** What the smallest groups must know: the measures themselves, and then what their totals are made from. */
export function partsOf(measures: Measure[]): Measure[] {
  const more = measures.flatMap(({ field, summary }): Measure[] =>
    summary === 'sum' || summary === 'average'
      ? [
          { field, summary: 'sum' },
          { field, summary: 'count' },
        ]
      : [],
  )
  return [...measures, ...more].filter((part, index, all) => measureIndex(all, part) === index)
}

/** Infinities of both signs leave a group with values and no sum. Its totals have none either, and must not skip it. */
export function hasLostSums({ parts, groups }: SmallestGroups): boolean {
  return parts.some(({ field, summary }, at) => {
    const count = measureIndex(parts, { field, summary: 'count' })
    return summary === 'sum' && groups.some(({ values }) => values[at] === null && values[count])
  })
}

/** The groups of the rules at some `places`, as an aggregate query over the rows would give them. */
export function* rollUp(
  { rules, parts, groups }: SmallestGroups,
  places: number[],
  measures: Measure[],
  options: QueryOptions,
): Work<AggregateResult> {
  if (places.length === rules.length) return { groups, total: groups.length }
  const column = (
    field: string,
    dataType: DataType | undefined,
    value: (group: AggregateGroup) => Json,
  ): QueryColumn<AggregateGroup> => ({ field, dataType, value })
  const keys = places.map((at) => {
    const { dataType, options: lookup } = columnOf(rules[at].field, options)
    const { bucket } = rules[at]
    const type = typeof bucket === 'string' ? 'date' : dataType
    return { ...column(`key ${at}`, type, ({ key }) => key[at]), options: bucket ? undefined : lookup }
  })
  const figures = parts.map((part, at) =>
    column(
      `part ${at}`,
      isOwnValue(part) ? columnOf(part.field, options).dataType : 'number',
      (of) => of.values[at],
    ),
  )
  const columns = [...keys, ...figures, column('rows', 'number', ({ count }) => count)]
  const result = yield* aggregateWork(
    {
      rows: groups,
      options: { columns, locale: options.locale, timeZone: options.timeZone } as QueryOptions,
      *order() {
        yield 0
        return null
      },
    },
    {
      groupBy: keys.map(({ field }, index) => ({ field, direction: rules[places[index]].direction })),
      measures: [
        ...parts.map((part, at): Measure => ({
          field: `part ${at}`,
          summary: isOwnValue(part) ? part.summary : 'sum',
        })),
        { field: 'rows', summary: 'sum' },
      ],
    },
  )
  const figuresOf = figureReader(parts, measures)
  yield* forEachIndex(result.groups.length, (index) => {
    const group = result.groups[index]
    group.count = Number(group.values[parts.length])
    group.values = figuresOf(group.values)
  })
  return result
}

function figureReader(parts: Measure[], measures: Measure[]): (values: Json[]) => Json[] {
  const readers = measures.map(({ field, summary }): ((values: Json[]) => Json) => {
    const [own, sum, count] = [summary, 'sum' as const, 'count' as const].map((name) =>
      measureIndex(parts, { field, summary: name }),
    )
    if (summary === 'count') return (values) => values[own] ?? 0
    if (summary !== 'average') return (values) => values[own]
    // An infinite sum is spelled as text, and is its own average.
    return (values) =>
      typeof values[sum] === 'number' ? values[sum] / Number(values[count]) + 0 : values[sum]
  })
  return (values) => readers.map((read) => read(values))
}
