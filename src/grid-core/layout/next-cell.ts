import { inlineStep } from '../../composables/direction'
import { clamp } from '../../virtual/scale'
import type { CellPlace } from './use-cell-focus'
import type { Section } from './use-sections'

export interface GridExtent {
  counts: Record<Section, number>
  columns: number
  /** The number of body rows that Page Up and Page Down move by. */
  pageRows: number
  rtl: boolean
}

function rowStep(from: CellPlace, step: -1 | 1, counts: GridExtent['counts']): CellPlace {
  const index = from.index + step
  if (index >= 0 && index < counts[from.section]) return { ...from, index }
  const sections = Object.keys(counts).filter((section) => counts[section])
  const section = sections[sections.indexOf(from.section) + step]
  return section ? { ...from, section, index: step > 0 ? 0 : counts[section] - 1 } : from
}

/** Where a key of the WAI-ARIA grid pattern leads; undefined for any other key. */
export function nextCell(event: KeyboardEvent, from: CellPlace, extent: GridExtent): CellPlace | undefined {
  const { counts, pageRows } = extent
  const lastColumn = extent.columns - 1
  const withControl = event.ctrlKey || event.metaKey
  const inBody = (index: number, column = from.column): CellPlace =>
    counts.body ? { section: 'body', index: clamp(index, 0, counts.body - 1), column } : { ...from, column }
  const order = Object.keys(counts)
  const isAboveBody = order.indexOf(from.section) < order.indexOf('body')
  const bodyIndex = from.section === 'body' ? from.index : isAboveBody ? -1 : counts.body

  const step = inlineStep(event.key, extent.rtl) * (withControl ? lastColumn : 1)
  if (step) return { ...from, column: clamp(from.column + step, 0, lastColumn) }
  switch (event.key) {
    case 'ArrowUp':
      return withControl ? inBody(0) : rowStep(from, -1, counts)
    case 'ArrowDown':
      return withControl ? inBody(Infinity) : rowStep(from, 1, counts)
    case 'PageUp':
      return isAboveBody ? from : inBody(bodyIndex - pageRows)
    case 'PageDown':
      return inBody(bodyIndex + pageRows)
    case 'Home':
      return withControl ? { section: 'header', index: 0, column: 0 } : { ...from, column: 0 }
    case 'End':
      return withControl ? inBody(Infinity, lastColumn) : { ...from, column: lastColumn }
  }
}
