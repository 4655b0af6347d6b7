// Rules to group by, in an address: `country,-sold:month;sum:price`.
import type { GroupRule } from '../../query/aggregate/types'
import { escapeName, scan, unescapeText, type Scanner } from './escape'

export const writeName = (name: unknown): string => escapeName(String(name), /[~,:;/]|^[-*]/g)
export const readName = (text: Scanner): string => unescapeText(text.until(',:;/'))

export function readList<Item>(source: string, readItem: (text: Scanner) => Item): Item[] {
  if (!source) return []
  const text = scan(source)
  const items: Item[] = []
  do items.push(readItem(text))
  while (text.take(','))
  text.expect()
  return items
}

export function writeRule({ field, direction, bucket, sortBy }: GroupRule): string {
  const total = sortBy ? `;${writeName(sortBy.summary)}:${writeName(sortBy.field)}` : ''
  return `${direction === 'desc' ? '-' : ''}${writeName(field)}${bucket ? `:${writeName(bucket)}` : ''}${total}`
}

/** The words in it are checked afterwards, with the columns. */
export function readRule(text: Scanner): GroupRule {
  const rule: Record<string, unknown> = text.take('-') ? { direction: 'desc' } : {}
  rule.field = readName(text)
  if (text.take(':')) {
    const bucket = readName(text)
    rule.bucket = +bucket || bucket
  }
  if (text.take(';')) {
    const summary = readName(text)
    text.expect(':')
    rule.sortBy = { field: readName(text), summary }
  }
  return rule as unknown as GroupRule
}
