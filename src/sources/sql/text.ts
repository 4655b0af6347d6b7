import type { NormalTest, TextMatch } from '../../query/normalize'
import { textFolder } from '../../query/text'
import { ruleError } from '../errors'
import { joinAll, spellingsOf } from '../expressions'
import type { SqlBuilder } from './builder'
import { textSql } from './cells'
import type { SqlFunctions } from './types'

const postgresFunctions = { lower: 'lower', normalize: 'normalize' }
export const sqliteFunctions = {
  lower: 'winnow_lower',
  normalize: 'winnow_normalize',
  unaccent: 'winnow_unaccent',
}

export function functionsOf({ isPostgres, options }: SqlBuilder): SqlFunctions {
  return { ...(isPostgres ? postgresFunctions : sqliteFunctions), ...options.functions }
}

/** As in Turkish, where the lower case of I has no dot. */
const foldsDifferently = (locale: string): boolean => textFolder({ ignoreCase: true, locale })('IÌ') !== 'iì'

type Fold = (expression: string) => string

export const call = (name: string | null | undefined | false, argument: string): string =>
  name ? `${name}(${argument})` : argument

function matchSql(
  match: TextMatch,
  cell: string,
  value: string,
  sql: SqlBuilder,
  mayGainWildcards: boolean,
  fold: Fold,
): string {
  if (!sql.isPostgres) {
    // SQLite's LIKE always ignores case, and uses no index on an expression.
    const text = fold(sql.bind(value))
    if (match === 'contains') return `instr(${cell}, ${text}) > 0`
    if (match === 'startsWith') {
      // Without the hint, the planner takes the range for a wide one and scans the table.
      return `(unlikely(${cell} >= ${text}) AND unlikely(${cell} < ${text} || char(1114111)))`
    }
    return `substr(${cell}, length(${cell}) + 1 - length(${text})) = ${text}`
  }
  const [before, after] = [match === 'startsWith' ? '' : '%', match === 'endsWith' ? '' : '%']
  if (!mayGainWildcards)
    return `${cell} LIKE ${fold(sql.bind(before + value.replace(/[\\%_]/g, '\\$&') + after))}`
  const escaped = `regexp_replace(${fold(sql.bind(value))}, '([!%_])', E'!\\\\1', 'g')`
  return `${cell} LIKE '${before}' || ${escaped} || '${after}' ESCAPE '!'`
}

/** Whether a cell that is not blank matches the value, or for `equals` any of the values. */
export function textTest(test: NormalTest, match: TextMatch, given: string[], sql: SqlBuilder): string {
  const { ignoreCase, ignoreAccents, rule } = test
  const { lower, normalize, unaccent } = functionsOf(sql)
  const { locale, functions } = sql.options
  if (ignoreAccents && !unaccent) {
    throw ruleError(rule, "ignores accents, which needs the database's function in `functions.unaccent`.")
  }
  if (ignoreCase && sql.isPostgres && locale && foldsDifferently(locale) && !functions?.lower) {
    throw ruleError(
      rule,
      `ignores case in the locale "${locale}", which needs its function in \`functions.lower\`.`,
    )
  }
  // No stored text holds a NUL, and drivers refuse or cut a value that does.
  const values = given.filter((value) => !value.includes('\0'))
  if (!values.length) return 'FALSE'

  const composesToo = ignoreCase && lower === sqliteFunctions.lower
  const hasSigma = ignoreCase && !composesToo && values.some((value) => /[σς]/i.test(value))
  const lowered: Fold = (text) => {
    const result = call(ignoreCase && lower, text)
    return hasSigma ? `replace(${result}, 'ς', 'σ')` : result
  }
  const folded: Fold = (text) =>
    call(ignoreAccents && unaccent, lowered(call(!composesToo && normalize, text)))
  function anyOf(texts: string[], fold: Fold): string {
    // A column of SQLite may be declared to compare without case.
    const isBare = !sql.isPostgres && fold('') === ''
    const cell = fold(textSql(test.column, sql)) + (isBare ? ' COLLATE BINARY' : '')
    if (match === 'equals' && !sql.isPostgres && !isBare && texts.length > 10) {
      // SQLite takes seconds to prepare thousands of calls.
      const list = texts.map((text) => `(${sql.bind(text)})`).join(', ')
      return `${cell} IN (SELECT ${fold('column1')} FROM (VALUES ${list}))`
    }
    if (match === 'equals') return `${cell} IN (${texts.map((text) => fold(sql.bind(text))).join(', ')})`
    return joinAll(
      'OR',
      texts.map((text) => matchSql(match, cell, text, sql, ignoreAccents, fold)),
    )
  }

  if (composesToo || ignoreAccents) return anyOf(values, folded)
  // An index on the column, or on its lower case, serves this part.
  const candidates = anyOf(values.flatMap(spellingsOf), lowered)
  // Then "e" must not match the start of a decomposed "é".
  return match === 'equals' || !normalize ? candidates : `(${candidates} AND ${anyOf(values, folded)})`
}
