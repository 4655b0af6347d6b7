import type { TextMatch } from './primitives'

export interface TextOptions {
  /** Missing where whole values are told apart, as in a list. */
  match?: TextMatch
  ignoreCase?: boolean
  ignoreAccents?: boolean
  locale?: string
}

// Below U+0300 all text is composed already, only the dotted capital I has an unusual lower case, and only the
// no-break space looks like a plain one.
const needsCare = /[\u0300-\uffff\u0130\u00a0]/
const notAscii = /[\u0080-\uffff]/
// Letters with a stroke do not decompose, and a dotless i is taken for an i.
const stroked = 'øØłŁđĐħĦı'
const unstroked = 'oOlLdDhHi'

/** The no-break, narrow and wide spaces, which a reader cannot tell from a plain one. */
export const otherSpaces: RegExp = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g

/** Only `equals` that keeps the case asks for one exact value, as a list does. */
export const ignoresKindOfSpace = ({ match, ignoreCase }: TextOptions): boolean =>
  !!match && (match !== 'equals' || !!ignoreCase)

export const isAscii = (text: string): boolean => !notAscii.test(text)

/** Whether the locale's lower case differs from everyone else's. */
function hasOwnCase(locale: string | undefined): boolean {
  return 'I\u00cc'.toLocaleLowerCase(locale) !== 'i\u00ec'
}

function withoutAccents(text: string): string {
  if (isAscii(text)) return text
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]|[øØłŁđĐħĦı]/g, (char) => unstroked[stroked.indexOf(char)] ?? '')
    .normalize()
}

/** Brings text to the form in which it is matched: composed, and without the differences that are to be ignored. */
export function textFolder(options: TextOptions): (text: string) => string {
  const { ignoreCase, ignoreAccents, locale } = options
  const plainSpaces = ignoresKindOfSpace(options)
  const compose = (text: string): string => (plainSpaces ? text.replace(otherSpaces, ' ') : text).normalize()
  let fold = (text: string): string => (needsCare.test(text) ? compose(text) : text)
  if (ignoreCase) {
    const ownCase = hasOwnCase(locale)
    fold = (text) => {
      if (!ownCase && !needsCare.test(text)) return text.toLowerCase()
      const lower = ownCase ? compose(text).toLocaleLowerCase(locale) : compose(text).toLowerCase()
      // A sigma's lower case depends on its place in the word, and a search may stop in the middle of one.
      return lower.replaceAll('ς', 'σ').replaceAll('i\u0307', 'i').normalize()
    }
  }
  return ignoreAccents ? (text) => withoutAccents(fold(text)) : fold
}

/** Compares as `Intl.Collator` does for the locale. */
export function textComparer(locale: string | undefined): (a: string, b: string) => number {
  const collator = new Intl.Collator(locale)
  const [wanted, own] = [collator, new Intl.Collator()].map((one) =>
    one.resolvedOptions().locale.replace(/^en-[A-Z]{2}$/, 'en'),
  )
  // The same order, and engines have a much faster path for it.
  return wanted === own ? (a, b) => a.localeCompare(b) : collator.compare
}
