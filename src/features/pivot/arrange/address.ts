// A pivot in an address: `rows=country,-city;sum:total&columns=sold:year&values=sum:total,sum:total;row`.
import type { AddressPart } from '../../../composables/address-link'
import type { Scanner } from '../../../composables/url-state/escape'
import {
  readList,
  readName,
  readRule,
  writeName,
  writeRule,
} from '../../../composables/url-state/group-rule-text'
import { sameJson } from '../../../query/json'
import type { PivotStore } from '../store'
import type { Pivot, PivotValue } from '../types'

const writeValue = ({ field, summary, share }: PivotValue): string =>
  `${writeName(summary)}:${writeName(field)}${share ? `;${writeName(share)}` : ''}`

/** The words in it are checked afterwards, with the columns. */
function readValue(text: Scanner): PivotValue {
  const summary = readName(text)
  text.expect(':')
  return { field: readName(text), summary, ...(text.take(';') && { share: readName(text) }) } as PivotValue
}

// A model may hold anything, and what is wrong with it is reported elsewhere.
const writeList = <Entry>(list: Entry[] | undefined, write: (entry: Entry) => string): string =>
  Array.isArray(list) ? list.filter(Boolean).map(write).join() : ''

const toParams = (pivot: Pivot | null): Record<string, string> => ({
  rows: writeList(pivot?.rows, writeRule),
  columns: writeList(pivot?.columns, writeRule),
  values: writeList(pivot?.values, writeValue),
})

/** `mistakeIn` gives what is wrong with an arrangement. */
export function pivotAddress(store: PivotStore, mistakeIn: (pivot: Pivot) => Error | undefined): AddressPart {
  const initial = toParams(store.pivot)
  return {
    get: () => toParams(store.pivot),
    prepare({ rows, columns, values }) {
      if (sameJson({ rows, columns, values }, toParams(store.pivot))) return () => {}
      const pivot = {
        rows: readList(rows, readRule),
        columns: readList(columns, readRule),
        values: readList(values, readValue),
      }
      const mistake = mistakeIn(pivot)
      // The app's own arrangement is what a damaged address falls back on, and the grid reports a mistake in it.
      if (mistake && !sameJson({ rows, columns, values }, initial)) throw mistake
      return () => store.setPivot(pivot)
    },
  }
}
