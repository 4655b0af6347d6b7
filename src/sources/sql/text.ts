import type { NormalTest, TextMatch } from '../../query/normalize'
import { ignoresKindOfSpace, otherSpaces, textFolder } from '../../query/text'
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

/** The code points of `otherSpaces`. */
const spaceCodes = [
  0xa0, 0x2000, 0x2001, 0x2002, 0x2003, 0x2004, 0x2005, 0x2006, 0x2007, 0x2008, 0x2009, 0x200a, 0x202f,
  0x205f, 0x3000,
]

function withPlainSpaces(text: string, { isPostgres }: SqlBuilder): string {
  if (isPostgres)
    return `regexp_replace(${text}, E'${otherSpaces.source.replaceAll('\\', '\\\\')}', ' ', 'g')`
  return spaceCodes.reduce((inner, code) => `replace(${inner}, char(${code}), ' ')`, text)
}

/** A test that an index can serve, and that a cell passes if it matches these words with any spaces between them. */
function looseMatch(match: TextMatch, words: string[]): [TextMatch, string[]] {
  if (match === 'contains' || match === 'endsWith')
    return ['contains', [words.reduce((longest, word) => (word.length > longest.length ? word : longest))]]
  const starts = [0x20, ...spaceCodes].map((code) => words[0] + String.fromCharCode(code) + words[1])
  return [words.length > 2 ? 'startsWith' : match, starts]
}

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
  function anyOf(how: TextMatch, texts: string[], fold: Fold, foldCell = fold): string {
    // A column of SQLite may be declared to compare without case.
    const isBare = !sql.isPostgres && foldCell('') === ''
    const cell = foldCell(textSql(test.column, sql)) + (isBare ? ' COLLATE BINARY' : '')
    if (how === 'equals' && !sql.isPostgres && !isBare && texts.length > 10) {
      // SQLite takes seconds to prepare thousands of calls.
      const list = texts.map((text) => `(${sql.bind(text)})`).join(', ')
      return `${cell} IN (SELECT ${fold('column1')} FROM (VALUES ${list}))`
    }
    if (how === 'equals') return `${cell} IN (${texts.map((text) => fold(sql.bind(text))).join(', ')})`
    return joinAll(
      'OR',
      texts.map((text) => matchSql(how, cell, text, sql, ignoreAccents, fold)),
    )
  }

  const plain = values[0].replace(otherSpaces, ' ')
  if (test.kind === 'text' && ignoresKindOfSpace(test) && plain.includes(' ')) {
    const exact = (): string => anyOf(match, [plain], folded, (text) => withPlainSpaces(folded(text), sql))
    if (ignoreAccents) return exact()
    const [how, texts] = looseMatch(match, plain.split(' '))
    return `(${anyOf(how, composesToo ? texts : texts.flatMap(spellingsOf), lowered)} AND ${exact()})`
  }

  if (composesToo || ignoreAccents) return anyOf(match, values, folded)
  // An index on the column, or on its lower case, serves this part.
  const candidates = anyOf(match, values.flatMap(spellingsOf), lowered)
  // Then "e" must not match the start of a decomposed "é".
  return match === 'equals' || !normalize ? candidates : `(${candidates} AND ${anyOf(match, values, folded)})`
}
