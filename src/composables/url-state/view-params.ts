import { quote } from '../../query/errors'
import { sameJson } from '../../query/json'
import type { FilterGroup, SortRule } from '../../query/types'
import { escapeName, escapeText, scan, unescapeText } from './escape'
import { readFilter, writeFilter } from './filter-text'

/** What an address says of a grid, under the names of its parameters. */
export interface View {
  q: string
  filter: FilterGroup
  where: FilterGroup
  sort: SortRule[]
  /** Counted from 0, as in the store. */
  page: number
  size: number
  /** A child component's parameters. */
  more?: Record<string, string>
}

export type ViewParams = Partial<Record<string, string>>

type OwnName = Exclude<keyof View, 'more'>

interface Codec<Value> {
  write(value: Value): string
  read(text: string): Value
}

/** A link must not be able to make a page of a million rows. */
const largestPage = 10_000

function readCount(name: string, text: string, most: number): number {
  if (/^[1-9]\d*$/.test(text) && +text <= most) return +text
  throw new RangeError(`"${name}" must be a whole number from 1 to ${most}, not ${quote(text)}.`)
}

function readSorting(source: string): SortRule[] {
  if (!source) return []
  const text = scan(source)
  const rules: SortRule[] = []
  do {
    const direction = text.take('-') ? 'desc' : 'asc'
    rules.push({ field: unescapeText(text.until(',')), direction })
  } while (text.take(','))
  return rules
}

const writeSortRule = ({ field, direction }: SortRule): string =>
  (direction === 'desc' ? '-' : '') + escapeName(field, /[~,]|^-/g)

const codecs: { [Name in OwnName]: Codec<View[Name]> } = {
  q: { write: (text) => escapeText(text, /~/g), read: unescapeText },
  filter: { write: (tree) => writeFilter(tree, true), read: (text) => readFilter(text, true) },
  where: { write: (tree) => writeFilter(tree, false), read: (text) => readFilter(text, false) },
  sort: { write: (rules) => rules.map(writeSortRule).join(), read: readSorting },
  page: { write: (page) => `${page + 1}`, read: (text) => readCount('page', text, 1e9) - 1 },
  size: { write: String, read: (text) => readCount('size', text, largestPage) },
}

const names = ['q', 'filter', 'where', 'sort', 'page', 'size'] as const

/** Only what differs from the default view. */
export function toParams(view: View, defaults: View): ViewParams {
  const write = <Name extends OwnName>(name: Name): string => codecs[name].write(view[name])
  const changed = names.filter((name) => !sameJson(view[name], defaults[name]))
  const more = Object.entries(view.more ?? {}).filter(([name, text]) => text !== defaults.more?.[name])
  return Object.fromEntries([...changed.map((name) => [name, write(name)]), ...more])
}

/** Throws for bad syntax. */
export function fromParams(params: ViewParams): Partial<View> {
  return Object.fromEntries(
    names.flatMap((name) => (params[name] === undefined ? [] : [[name, codecs[name].read(params[name])]])),
  )
}

function split(address: string): { path: string; query: string; hash: string } {
  const [, path = '', query = '', hash = ''] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(address) ?? []
  return { path, query, hash }
}

const encode = (text: string): string =>
  encodeURIComponent(text)
    .replace(/%(2C|2F|3A|3B|40)/g, decodeURIComponent)
    .replaceAll('%20', '+')

export const pathOf = (address: string): string => split(address).path

export function paramsIn(address: string, prefix: string, more: string[] = []): ViewParams {
  const all = new URLSearchParams(split(address).query)
  return Object.fromEntries(
    [...names, ...more].flatMap((name) =>
      all.has(prefix + name) ? [[name, all.get(prefix + name) ?? '']] : [],
    ),
  )
}

/** The other parameters and the hash stay, letter for letter. */
export function withParams(address: string, prefix: string, params: ViewParams, more?: string[]): string {
  const { path, query, hash } = split(address)
  const others = query.split('&').filter((pair) => pair && sameJson(paramsIn(`?${pair}`, prefix, more), {}))
  const own = Object.entries(params).map(([name, text = '']) => `${encode(prefix + name)}=${encode(text)}`)
  const pairs = [...others, ...own].join('&')
  return path + (pairs && `?${pairs}`) + hash
}
