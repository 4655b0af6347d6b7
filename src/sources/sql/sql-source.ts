import { isAscii } from '../../query/text'
import { rulesOf } from '../../query/tree'
import type { PrimaryKey, Query } from '../../query/types'
import { tiedToLoad } from '../aggregates'
import { checkChanges } from '../check-changes'
import { ruleError } from '../errors'
import { checkAggregate, checkQuery, needsTree, optionsFor } from '../prepare'
import type { CallContext, AggregateSource } from '../types'
import { aggregateRows } from './aggregate'
import { createBuilder } from './builder'
import { cellReader, rowReader } from './cells'
import { dialectOf } from './dialects'
import { saveChanges } from './save'
import { listedColumn, selectCount, selectDistinct, selectRows, totalFromPage } from './select'
import { loadTree } from './tree'
import type { SqlSourceOptions, SqlStatement } from './types'

/** A table or a view whose key has several fields. */
export function sqlSource<Row = Record<string, unknown>>(
  given: SqlSourceOptions<readonly string[]>,
): AggregateSource<Row, readonly string[]>
/** A table or a view as a source, on a server. Making one costs nothing, so each request can have its own. */
export function sqlSource<Row = Record<string, unknown>>(given: SqlSourceOptions): AggregateSource<Row>
export function sqlSource<Row>(given: SqlSourceOptions<PrimaryKey>): AggregateSource<Row, PrimaryKey> {
  const { execute, transaction, primaryKey, count = true } = given
  const builderFor = (context?: CallContext) => createBuilder(optionsFor(given, context))
  // Mistakes in the options show now, not at the first request.
  builderFor().guards()
  if (typeof execute !== 'function') throw new TypeError('A SQL source needs an `execute` function.')
  const dialect = dialectOf(given.dialect)
  const { lowerProbe } = dialect.text
  let lowersAll = !!given.functions?.lower

  async function run({ sql, params }: SqlStatement, signal?: AbortSignal) {
    signal?.throwIfAborted()
    let records
    try {
      records = await execute(sql, params)
    } catch (cause) {
      throw dialect.explain?.(cause) ?? cause
    }
    signal?.throwIfAborted()
    if (!Array.isArray(records)) throw new TypeError('`execute` must give an array of rows.')
    return records as Record<string, unknown>[]
  }

  /** A database that lowers only ASCII would miss rows in silence. */
  async function checkLowerCase({ filter }: Query): Promise<void> {
    if (lowersAll || !lowerProbe || !filter) return
    const rule = rulesOf(filter).find(
      ({ value, ignoreCase }) => ignoreCase !== false && !isAscii(String(value)),
    )
    if (!rule) return
    const [answer] = await run({ sql: lowerProbe, params: ['É'] })
    lowersAll = answer?.lower !== 'É'
    if (!lowersAll) {
      throw ruleError(
        rule,
        'ignores case, which this database does only for ASCII. Name a function in `functions.lower`.',
      )
    }
  }

  async function open(unchecked: Query, context: CallContext | undefined) {
    const sql = builderFor(context)
    const query = checkQuery(unchecked, sql.options)
    await checkLowerCase(query)
    // The rows and their count are of the same day, even at midnight.
    sql.options.now ??= new Date()
    return { sql, query }
  }

  return tiedToLoad<AggregateSource<Row, PrimaryKey>>({
    primaryKey,
    async load(unchecked, signal, context) {
      const { sql, query } = await open(unchecked, context)
      if (needsTree(query, given)) return loadTree(query, sql, count, (statement) => run(statement, signal))
      const rows = (await run(selectRows(query, sql), signal)).map(rowReader<Row>(sql))
      const known = totalFromPage(query, rows.length)
      if (known !== undefined) return { rows, total: known }
      if (!count) return { rows }
      const [{ total }] = await run(selectCount(query, sql), signal)
      return { rows, total: Number(total) }
    },
    async distinct(field, unchecked, signal, context) {
      const { sql, query } = await open(unchecked, context)
      const read = cellReader(listedColumn(field, sql), sql)
      return (await run(selectDistinct(field, query, sql), signal)).map(({ value }) => read(value))
    },
    async aggregate(unchecked, signal, context) {
      const query = checkAggregate(unchecked, builderFor(context).options)
      const { sql } = await open({ filter: query.filter }, context)
      return aggregateRows(query, sql, (statement) => run(statement, signal))
    },
    async save(changes, signal, context) {
      if (!dialect.saving) throw new TypeError(`A source on ${dialect.title} is read-only.`)
      if (!transaction) throw new TypeError('Saving needs a `transaction`, which the drivers give.')
      const sql = builderFor(context)
      return {
        rows: await saveChanges(
          checkChanges(changes, sql.options, { onlyEditable: true }),
          sql,
          dialect.saving,
          transaction,
          signal,
        ),
      }
    },
  })
}
