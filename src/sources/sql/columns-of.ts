import type { DataType } from '../../query/types'
import { createBuilder } from './builder'
import type { SqlColumn, SqlDriver } from './types'

/** The names that databases give their types. The first match counts. */
const dataTypes: [RegExp, DataType][] = [
  [/^(bool|tinyint\(1\)|bit\(1\))/, 'boolean'],
  [/^(timestamp|datetime)/, 'dateTime'],
  [/^date\b/, 'date'],
  [/^time(\(\d\))?( without time zone)?$/, 'time'],
  [
    /^(u?(tiny|small|medium|big|huge)?int(eger|\d)?|unsigned big int|numeric|decimal|real|float|double|year)\b/,
    'number',
  ],
  [
    /^((native |varying )?n?(var)?char(acter)?|bpchar|(tiny|medium|long|ci)?text|clob|name|uuid|enum|set|inet\d?)\b/,
    'string',
  ],
]

function columnFor(field: string, type: string, isRequired: boolean): SqlColumn {
  const [, inBrackets, inArray] = /^(.+)\[\d*\]$|^array\((.+)\)$/.exec(type) ?? []
  const itemType = inBrackets ?? inArray
  const dataType = dataTypes.find(([pattern]) => pattern.test(itemType ?? type))?.[1]
  if (!dataType || itemType?.endsWith(']')) return { field }
  if (itemType) return { field, dataType, multiple: true }
  // Text that is never null may still be empty.
  return isRequired && (dataType !== 'string' || type === 'uuid')
    ? { field, dataType, notBlank: true }
    : { field, dataType }
}

/**
 * The columns of a table or a view, from the database's catalogue. None is `editable`. One whose type the kit does not
 * know, such as JSON or bytes, has no `dataType`.
 */
export async function columnsOf(
  { dialect, execute }: SqlDriver,
  table: string,
  { schema }: { schema?: string } = {},
): Promise<SqlColumn[]> {
  if (!table) throw new TypeError('`columnsOf` needs the name of a table.')
  const builder = createBuilder({ dialect, table, schema, primaryKey: 'unused', columns: [] })
  const { sql, params } = builder.finish(builder.dialect.selectColumns(builder))
  const records = (await execute(sql, params)) as { name: string; type: string; required: unknown }[]
  if (!records.length) throw new Error(`There is no table ${builder.table}, or it may not be read.`)
  return records.map(({ name, type, required }) => columnFor(name, type.toLowerCase(), !!Number(required)))
}
