import { computed, type ComputedRef } from 'vue'

/** The bands of rows in a grid, from top to bottom. Only `body` scrolls. */
export const sectionOrder = ['header', 'filter', 'top', 'body', 'bottom', 'summary'] as const

export type Section = (typeof sectionOrder)[number]

export interface RowPlace {
  section: Section
  index: number
}

export interface GridSections {
  counts: ComputedRef<Record<Section, number>>
  /** -1 while it is not known. */
  ariaRowCount: ComputedRef<number>
  /** The role, `aria-rowindex` and the marks by which a row is found again. */
  rowAttributes(section: Section, index: number): Record<string, string | number>
}

export function useSections(
  count: () => Record<Section, number>,
  body: { offset(): number; length(): number | undefined },
): GridSections {
  const counts = computed(count)
  const above = computed(() => counts.value.header + counts.value.filter + counts.value.top)
  const bodyStart = computed(() => above.value + body.offset())
  const bodyEnd = computed(() => above.value + (body.length() ?? body.offset() + counts.value.body))
  const starts: Record<Section, () => number> = {
    header: () => 0,
    filter: () => 1,
    top: () => above.value - counts.value.top,
    body: () => bodyStart.value,
    bottom: () => bodyEnd.value,
    summary: () => bodyEnd.value + counts.value.bottom,
  }
  return {
    counts,
    ariaRowCount: computed(() =>
      body.length() === undefined ? -1 : starts.summary() + counts.value.summary,
    ),
    rowAttributes: (section, index) => ({
      role: 'row',
      'aria-rowindex': starts[section]() + index + 1,
      'data-section': section,
      'data-index': index,
    }),
  }
}
