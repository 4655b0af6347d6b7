import { isNumeric, isTemporal } from '../../../query/values'
import type { SqlBuilder } from '../builder'
import type { CursorSyntax } from './dialect'

function bindNumber(text: string, sql: SqlBuilder): string | undefined {
  const [, whole, fraction = ''] = /^-?(\d+)(?:\.(\d{1,30}))?$/.exec(text) ?? []
  if (whole && whole.length + fraction.length <= 65)
    return `CAST(${sql.bind(text)} AS DECIMAL(65, ${fraction.length}))`
  return text && Number.isFinite(Number(text)) ? sql.bind(Number(text)) : undefined
}

// A letter before each value says how it is compared: as a number, as text, or not at all.
export const cursors: CursorSyntax = {
  select(ref, { dataType, mayBeNull }) {
    // Adding makes a double of a FLOAT, whose own text has only six digits.
    const [number, text] = [`CONCAT('n', ${ref} + 0)`, `CONCAT('t', ${ref})`]
    if (isNumeric(dataType) || dataType === 'boolean') return number
    if (dataType !== 'string') return text
    // A sort looks only at the start of a long text, and a comparison at all of it.
    const isLong = `WHEN CHAR_LENGTH(${ref}) > 255 THEN '-'`
    if (mayBeNull) return `CASE ${isLong} ELSE ${text} END`
    // A bare ENUM sorts by the number of its label. A label that is its own number cannot be told from text.
    const isEnum = `WHEN ${ref} + 0 <> CONCAT(${ref}) + 0 THEN ${number}`
    const mayBeEnum = `WHEN CHAR_LENGTH(${ref}) <= 3 AND ${ref} + 0 BETWEEN 1 AND 255 THEN '-'`
    return `CASE ${isLong} ${isEnum} ${mayBeEnum} ELSE ${text} END`
  },
  bind(value, { dataType }, sql) {
    const [kind, text] = [String(value)[0], String(value).slice(1)]
    if (kind === 'n') return bindNumber(text, sql)
    if (kind !== 't' || (isTemporal(dataType) && !/^[\d :.-]+$/.test(text))) return undefined
    return dataType === 'time' ? `CAST(CONVERT(${sql.bind(text)} USING utf8mb4) AS TIME(6))` : sql.bind(text)
  },
  // Text outside the column's character set, and a date that does not exist.
  isUnfit: ({ errno }) => [1267, 1525, 3988].includes(Number(errno)),
}
