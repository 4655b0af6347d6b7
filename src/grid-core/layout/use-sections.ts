import { computed, type ComputedRef } from 'vue'
import type { Band } from '../feature'

/** `header`, `top`, `body`, `bottom`, or the section of a feature's band. Only `body` scrolls. */
export type Section = string

export interface RowPlace {
  section: Section
  index: number
}

export interface GridSections {
  /** The number of rows in each section, from top to bottom. */
  counts: ComputedRef<Record<Section, number>>
  /** The bands that are shown on one side: all of them, or only those that are, or are not, above the header. */
  bands(side: Band['side'], aboveHeader?: boolean): Band[]
  /** -1 while it is not known. */
  ariaRowCount: ComputedRef<number>
  /** The role, `aria-rowindex` and the marks by which a row is found again. */
  rowAttributes(section: Section, index: number): Record<string, string | number>
}

export const holdsData = ({ section }: RowPlace): boolean => /^(top|body|bottom)$/.test(section)

export function useSections(
  allBands: () => Band[],
  count: (section: 'top' | 'body' | 'bottom') => number,
  body: { offset(): number; length(): number | undefined },
): GridSections {
  const bands: GridSections['bands'] = (side, aboveHeader) =>
    allBands().filter((band) => band.side === side && !band.aboveHeader !== aboveHeader && band.height())
  const rowsOf = (side: Band['side'], aboveHeader?: boolean): Record<Section, number> =>
    Object.fromEntries(bands(side, !!aboveHeader).map((band) => [band.section, band.rowCount?.() ?? 1]))
  const counts = computed((): Record<Section, number> => ({
    ...rowsOf('head', true),
    header: 1,
    ...rowsOf('head'),
    top: count('top'),
    body: count('body'),
    bottom: count('bottom'),
    ...rowsOf('foot'),
  }))

  /** The rows before a section, on all pages. */
  function rowsBefore(wanted?: Section): number {
    let total = 0
    for (const [section, rows] of Object.entries(counts.value)) {
      if (section === wanted) break
      total += section === 'body' ? (body.length() ?? body.offset() + rows) : rows
    }
    return total
  }
  // Kept apart, so that the rows of the body are not drawn again when their number changes.
  const bodyStart = computed(() => rowsBefore('body') + body.offset())

  return {
    counts,
    bands,
    ariaRowCount: computed(() => (body.length() === undefined ? -1 : rowsBefore())),
    rowAttributes: (section, index) => ({
      role: 'row',
      'aria-rowindex': (section === 'body' ? bodyStart.value : rowsBefore(section)) + index + 1,
      'data-section': section,
      'data-index': index,
    }),
  }
}
