import type { NormalTest, TextMatch } from '../../query/normalize'
import { ignoresKindOfSpace, otherSpaces, textFolder } from '../../query/text'
import { ruleError } from '../errors'
import { spellingsOf } from '../expressions'
import type { SqlBuilder } from './builder'
import { textSql } from './cells'
import { spaceCodes } from './dialects/common'
import type { Fold } from './dialects/dialect'
import type { SqlFunctions } from './types'

export function functionsOf({ dialect, options }: SqlBuilder): SqlFunctions {
  return { ...dialect.text.functions, ...options.functions }
}

/** As in Turkish, where the lower case of I has no dot. */
const foldsDifferently = (locale: string): boolean => textFolder({ ignoreCase: true, locale })('IÌ') !== 'iì'

export const call = (name: string | null | undefined | false, argument: string): string =>
  name ? `${name}(${argument})` : argument

/** A test that an index can serve, and that a cell passes if it matches these words with any spaces between them. */
function looseMatch(match: TextMatch, words: string[]): [TextMatch, string[]] {
  if (match === 'contains' || match === 'endsWith')
    return ['contains', [words.reduce((longest, word) => (word.length > longest.length ? word : longest))]]
  const starts = [0x20, ...spaceCodes].map((code) => words[0] + String.fromCharCode(code) + words[1])
  return [words.length > 2 ? 'startsWith' : match, starts]
}

/** Whether a cell that is not blank matches the value, or for `equals` any of the values. */
export function textTest(test: NormalTest, match: TextMatch, given: string[], sql: SqlBuilder): string {
  const { column, ignoreCase, ignoreAccents, rule } = test
  const { lower, normalize, unaccent } = functionsOf(sql)
  const { locale, functions } = sql.options
  const { alwaysScans, completeLower, search, withPlainSpaces } = sql.dialect.text
  if (ignoreAccents && !unaccent) {
    throw ruleError(rule, "ignores accents, which needs the database's function in `functions.unaccent`.")
  }
  if (ignoreCase && !completeLower && locale && foldsDifferently(locale) && !functions?.lower) {
    throw ruleError(
      rule,
      `ignores case in the locale "${locale}", which needs its function in \`functions.lower\`.`,
    )
  }
  // No stored text holds a NUL, and drivers refuse or cut a value that does.
  const values = given.filter((value) => !value.includes('\0'))
  if (!values.length) return 'FALSE'
  const stored = sql.dialect.text.searchStored?.(test, match, values, sql)
  if (stored) return stored

  const composesToo = ignoreCase && !!lower && lower === completeLower
  const hasSigma = ignoreCase && !composesToo && values.some((value) => /[σς]/i.test(value))
  // Databases differ on whether the lower case of İ keeps a dot of its own.
  const hasDot = ignoreCase && !composesToo && values.some((value) => /\u0130|i\u0307/i.test(value))
  const lowered: Fold = (text) => {
    const result = call(ignoreCase && lower, text)
    const dotless = hasDot ? `replace(${result}, 'i\u0307', 'i')` : result
    return hasSigma ? `replace(${dotless}, 'ς', 'σ')` : dotless
  }
  const folded: Fold = (text) =>
    call(ignoreAccents && unaccent, lowered(call(!composesToo && normalize, text)))
  const cell = textSql(column, sql)
  const anyOf = (how: TextMatch, texts: string[], foldText: Fold, foldCell = foldText): string =>
    search({ test, column, how, cell, texts, foldCell, foldText, mayGainWildcards: ignoreAccents }, sql)

  const plain = values[0].replace(otherSpaces, ' ')
  if (test.kind === 'text' && ignoresKindOfSpace(test) && plain.includes(' ')) {
    const exact = (): string => anyOf(match, [plain], folded, (text) => withPlainSpaces(folded(text)))
    if (ignoreAccents || alwaysScans) return exact()
    const [how, texts] = looseMatch(match, plain.split(' '))
    return `(${anyOf(how, composesToo ? texts : texts.flatMap(spellingsOf), lowered)} AND ${exact()})`
  }

  if (composesToo || ignoreAccents || alwaysScans) return anyOf(match, values, folded)
  // An index on the column, or on its lower case, serves this part.
  const candidates = anyOf(match, values.flatMap(spellingsOf), lowered)
  // Then "e" must not match the start of a decomposed "é".
  return match === 'equals' || !normalize ? candidates : `(${candidates} AND ${anyOf(match, values, folded)})`
}
