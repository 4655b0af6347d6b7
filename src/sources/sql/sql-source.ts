import { QueryError } from '../../query/errors'
import { sameJson } from '../../query/json'
import { isAscii } from '../../query/text'
import { rulesOf } from '../../query/tree'
import type { PrimaryKey, Query } from '../../query/types'
import { tiedToLoad } from '../aggregates'
import { checkChanges } from '../check-changes'
import { ruleError } from '../errors'
import { withHints } from '../hints'
import { checkAggregate, checkQuery, needsTree, optionsFor } from '../prepare'
import type { CallContext, AggregateSource } from '../types'
import { aggregateRows } from './aggregate'
import { createBuilder, type SqlBuilder } from './builder'
import { cellReader } from './cells'
import { warnOfUnknownTypes } from './data-types'
import { dialectOf } from './dialects'
import { loadRows } from './load-rows'
import { saveChanges } from './save'
import { listedColumn, selectDistinct, selectFirstDistinct } from './select'
import { readStorages, type Run } from './storage'
import { loadTree } from './tree'
import type { SqlColumn, SqlSourceOptions, SqlStatement } from './types'

const isComposed = ({ value }: Record<string, unknown>): boolean =>
  typeof value !== 'string' || value === value.normalize()

/** A table or a view whose key has several fields. */
export function sqlSource<Row = Record<string, unknown>>(
  given: SqlSourceOptions<readonly string[]>,
): AggregateSource<Row, readonly string[]>
/** A table or a view as a source, on a server. Making one costs nothing, so each request can have its own. */
export function sqlSource<Row = Record<string, unknown>>(given: SqlSourceOptions): AggregateSource<Row>
export function sqlSource<Row>(given: SqlSourceOptions<PrimaryKey>): AggregateSource<Row, PrimaryKey> {
  const { execute, transaction, primaryKey, count = true } = given
  // An app's own `execute` may be a library's function, which takes something else as its third argument.
  const { takesSignal = typeof given.dialect !== 'string' } = given
  const builderFor = (context?: CallContext) => createBuilder(optionsFor(given, context))
  // Mistakes in the options show now, not at the first request.
  if (!given.dialect && 'driver' in given)
    throw new TypeError('Spread the driver into the options, as in `sqlSource({ ...driver, table })`.')
  builderFor().guards()
  warnOfUnknownTypes(given.columns)
  if (typeof execute !== 'function') throw new TypeError('A SQL source needs an `execute` function.')
  const dialect = dialectOf(given.dialect)
  const { lowerProbe } = dialect.text
  let lowersAll = !!given.functions?.lower

  async function run({ sql, params }: SqlStatement, signal?: AbortSignal) {
    signal?.throwIfAborted()
    let records
    try {
      records = await (signal && takesSignal ? execute(sql, params, signal) : execute(sql, params))
    } catch (cause) {
      signal?.throwIfAborted()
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

  const inspected = async (sql: SqlBuilder, mustBeFresh: boolean): Promise<SqlBuilder> =>
    createBuilder(sql.options, await readStorages(sql, execute, run, mustBeFresh))

  /** Does some reading with what is known of the table's columns, and again if that proves to be out of date. */
  async function read<Result>(
    plain: SqlBuilder,
    { filter }: Pick<Query, 'filter'>,
    signal: AbortSignal | undefined,
    work: (sql: SqlBuilder, run: Run) => Promise<Result>,
  ): Promise<Result> {
    signal?.throwIfAborted()
    await checkLowerCase({ filter })
    // The rows and their count are of the same day, even at midnight.
    plain.options.now ??= new Date()
    const known = await inspected(plain, false)
    // An enum is searched by its labels, to which one may just have been added.
    const usesLabels =
      filter && rulesOf(filter).some(({ field }) => known.storageOf(known.column(field))?.labels)
    const sql = usesLabels ? await inspected(plain, true) : known
    const runHere: Run = (statement) => run(statement, signal)
    try {
      return await work(sql, runHere)
    } catch (error) {
      if (signal?.aborted || error instanceof QueryError || !dialect.inspection) throw error
      const fresh = await inspected(plain, true).catch(() => sql)
      const isSame = (column: SqlColumn): boolean => sameJson(fresh.storageOf(column), sql.storageOf(column))
      if (plain.options.columns.every(isSame)) throw error
      return work(fresh, runHere)
    }
  }

  return tiedToLoad<AggregateSource<Row, PrimaryKey>>({
    primaryKey,
    load: withHints<Row>(async (unchecked, signal, context, hints) => {
      const plain = builderFor(context)
      const query = checkQuery(unchecked, plain.options)
      return read(plain, query, signal, (sql, run) =>
        needsTree(query, given)
          ? loadTree<Row>(query, sql, count, run)
          : loadRows<Row>(query, hints, count, sql, run),
      )
    }),
    async distinct(field, unchecked, signal, context) {
      const plain = builderFor(context)
      const query = checkQuery(unchecked, plain.options)
      return read(plain, query, signal, async (sql, run) => {
        const first = selectFirstDistinct(field, query, sql)
        const quick = first && (await run(first))
        const records = quick?.every(isComposed) ? quick : await run(selectDistinct(field, query, sql))
        const readCell = cellReader(listedColumn(field, sql), sql)
        return records.map(({ value }) => readCell(value))
      })
    },
    async aggregate(unchecked, signal, context) {
      const plain = builderFor(context)
      const query = checkAggregate(unchecked, plain.options)
      return read(plain, query, signal, (sql, run) => aggregateRows(query, sql, run))
    },
    async save(changes, signal, context) {
      if (!dialect.saving) throw new TypeError(`A source on ${dialect.product} is read-only.`)
      if (!transaction) throw new TypeError('Saving needs a `transaction`, which the drivers give.')
      const plain = builderFor(context)
      const checked = checkChanges(changes, plain.options, { onlyEditable: true })
      return {
        rows: await saveChanges(
          checked,
          // What is written must not rest on an old answer.
          await inspected(plain, true),
          dialect.saving,
          transaction,
          signal,
        ),
      }
    },
  })
}
