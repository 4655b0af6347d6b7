// The grouping in an address: `group=country,-sold:month;sum:price` and `open=*1,-France,Spain/2024-04-01`.
import type { AddressPart } from '../../composables/address-link'
import type { Scanner } from '../../composables/url-state/escape'
import {
  readList,
  readName,
  readRule,
  writeName,
  writeRule,
} from '../../composables/url-state/group-rule-text'
import type { GridColumns } from '../../grid-core/columns/use-columns'
import type { GroupPath } from '../../query/aggregate/layout-types'
import { quote } from '../../query/errors'
import type { Json } from '../../query/types'
import { checkRules } from './check-rules'
import { mostLevels, type Groups, type GroupingStore } from './store'

/** What is not text has a colon before it, so that the number 7 and the text "7" stay apart. */
const writePath = (path: GroupPath): string =>
  path.map((key) => (typeof key === 'string' ? writeName(key) : `:${key}`)).join('/')

function readKey(text: Scanner): Json {
  if (!text.take(':')) return readName(text)
  const word = readName(text)
  if (/^(null|true|false)$/.test(word)) return JSON.parse(word)
  if (word && Number.isFinite(+word)) return +word
  throw new SyntaxError(`${quote(word)} is not the key of a group.`)
}

function readOpen(source: string): Omit<Groups, 'rules'> {
  const groups: Omit<Groups, 'rules'> = { openLevels: 0, open: [], closed: [] }
  readList(source, (text) => {
    if (text.take('*')) {
      const levels = readName(text)
      if (!/^\d*$/.test(levels)) throw new SyntaxError(`${quote(levels)} is not a number of levels.`)
      return (groups.openLevels = Math.min(mostLevels, levels ? +levels : mostLevels))
    }
    const list = text.take('-') ? groups.closed : groups.open
    const path = [readKey(text)]
    while (text.take('/')) path.push(readKey(text))
    list.push(path)
  })
  return groups
}

export function addressPart(store: GroupingStore, columns: GridColumns): AddressPart {
  // A model may hold anything, and what is wrong with it is reported elsewhere.
  const writeRules = (): string => [store.rules].flat().filter(Boolean).map(writeRule).join()
  const initial = writeRules()
  return {
    repeated: 'open',
    get: () => ({
      group: writeRules(),
      open: [
        ...(store.openLevels ? [`*${store.openLevels < mostLevels ? store.openLevels : ''}`] : []),
        ...store.open.map(writePath),
        ...store.closed.map((path) => `-${writePath(path)}`),
      ].join(),
    }),
    prepare({ group, open }) {
      const isSame = group === writeRules()
      const rules = readList(group, readRule)
      const { error } = checkRules(rules, columns)
      if (error && !isSame && group !== initial) throw error
      const groups = readOpen(open)
      return () => {
        store.setRules(isSame ? store.rules : rules)
        Object.assign(store, groups)
      }
    },
  }
}
