import type { AggregateQuery, AggregateResult } from '../../query/aggregate/types'
import { QueryError } from '../../query/errors'
import { day } from '../../query/time-zone'
import { aggregateStatement, type Precautions, type SqlRecord } from './aggregate-statement'
import { instantSql } from './buckets'
import type { SqlBuilder } from './builder'
import { matchingSql } from './tree'
import type { SqlStatement } from './types'
import { offsetsWithin, type Span, type ZoneOffsets } from './zone-offsets'

type Run = (statement: SqlStatement) => Promise<SqlRecord[]>

const year = 366 * day
/** Finding a year's offsets takes about a millisecond. */
const mostYears = 1000
const lastYear = 8.64e15 / year - 2

/** The offsets of just the years in which the instants to be put in buckets lie, such as 1950 to 2030, and 9999. */
async function offsetsInUse(query: AggregateQuery, sql: SqlBuilder, run: Run): Promise<ZoneOffsets> {
  const { start, from } = matchingSql(query, sql)
  const years = new Set<number>()
  for (const field of new Set(query.groupBy.flatMap(({ field, bucket }) => (bucket ? field : [])))) {
    const column = sql.column(field)
    if (column.dataType !== 'dateTime') continue
    const nearest = `round(${instantSql(column, sql)} / ${year})`
    for (const { wn_year } of await run(sql.finish(`${start}SELECT DISTINCT ${nearest} AS wn_year ${from}`)))
      if (Math.abs(Number(wn_year)) < lastYear) years.add(Number(wn_year))
    if (years.size > mostYears) {
      throw new QueryError(
        `SQL cannot put "${field}" in buckets, since its instants lie in more than ${mostYears.toLocaleString('en')} different years. ` +
          'Narrow the filter, or use the time zone UTC.',
      )
    }
  }
  const spans = [...years].sort((a, b) => a - b).map((at): Span => [(at - 0.5) * year, (at + 0.5) * year])
  return offsetsWithin(sql.options.timeZone, spans)
}

/** One statement as a rule. A page past the end, decomposed accents, or instants outside the usual years take more. */
export async function aggregateRows(
  query: AggregateQuery,
  sql: SqlBuilder,
  run: Run,
): Promise<AggregateResult> {
  async function read(taken: Precautions): Promise<AggregateResult> {
    const { statement, readGroup } = aggregateStatement(query, taken, sql)
    const records = query.take === 0 ? [] : await run(statement)
    // Any group's record tells of all the groups, so an empty page asks for the first.
    const needsFirst = !records.length && (query.skip || query.take === 0)
    const [first] = needsFirst
      ? await run(aggregateStatement({ ...query, skip: 0, take: 1 }, taken, sql).statement)
      : records
    const composes = taken.composes || !!Number(first?.wn_decomposed)
    if (!taken.offsets && Number(first?.wn_unusual))
      return read({ composes, offsets: await offsetsInUse(query, sql, run) })
    if (composes && !taken.composes) return read({ ...taken, composes })
    return { groups: records.map(readGroup), total: Number(first?.wn_total ?? 0) }
  }

  return read(sql.options.timeZone === 'UTC' ? { offsets: { edges: [], offsets: [0] } } : {})
}
