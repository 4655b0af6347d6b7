import { computed, shallowRef, type Ref } from 'vue'
import { extended, withGetters } from '../../composables/extended'
import { pageRange } from '../../composables/ranges'
import { checkRemote } from '../../composables/remote/check-remote'
import type { RowSource, RowsInput } from '../../composables/row-source'
import { stableComputed } from '../../composables/stable-computed'
import { measuresOf } from '../../grid-core/columns/summary-lines'
import type { GridColumns } from '../../grid-core/columns/use-columns'
import type { GridProps } from '../../grid-core/host'
import type { GroupPath, PlacedGroup } from '../../query/aggregate/layout-types'
import type { GroupRule } from '../../query/aggregate/types'
import { sameJson } from '../../query/json'
import type { GroupedRows, GroupsInput } from './model'
import { useRemoteGroups } from './remote/use-remote-groups'
import type { GroupState } from './use-group-state'
import { useLocalGroups, type LocalGroups } from './use-local-groups'

/** The page of a grouped grid. An index is on the page, and a position is among all groups and their open rows. */
export interface GroupedSource extends RowSource {
  readonly all: GroupedRows & Partial<Pick<LocalGroups, 'heldRowsOf' | 'heldGroups'>>
  /** Undefined outside the page. */
  positionAt(index: number): number | undefined
  /** Negative for a position on an earlier page, unless this page repeats its header. */
  indexAt(position: number): number
  headerAt(index: number): PlacedGroup | undefined
  /** The open groups that a row or a header lies in, the outermost first. */
  headersAbove(index: number): PlacedGroup[]
}

export const isGrouped = (source: RowSource): source is GroupedSource => 'headerAt' in source

export const idOf = (path: GroupPath): string => `group${JSON.stringify(path)}`

/** How far from the drawn rows the view looks for those that it is to hold still. */
const anchorReach = 2048

/** A page that starts inside groups begins with their headers, which do not count towards its size. */
function usePage(all: GroupedRows, { page, range }: RowsInput): GroupedSource {
  const bounds = stableComputed(() => pageRange(page.value, all.count))
  const repeated = stableComputed(() => {
    const { start, end } = bounds.value
    return start && start < end ? all.groupsAbove(start).map((group) => group.start) : []
  })
  const offset = computed(() => bounds.value.start - repeated.value.length)
  const count = computed(() => bounds.value.end - offset.value)
  const nearView = computed(() => range.value.start - (range.value.start % (anchorReach / 2)))

  const positionAt: GroupedSource['positionAt'] = (index) =>
    index >= 0 && index < count.value ? (repeated.value[index] ?? offset.value + index) : undefined
  const indexAt: GroupedSource['indexAt'] = (position) =>
    position < bounds.value.start ? repeated.value.indexOf(position) : position - offset.value
  const onPage =
    <Found>(read: (position: number) => Found) =>
    (index: number): Found | undefined => {
      const position = positionAt(index)
      return position === undefined ? undefined : read(position)
    }
  const headerAt = onPage(all.groupAt)
  const headersAbove: GroupedSource['headersAbove'] = (index) => onPage(all.groupsAbove)(index) ?? []

  const counts = withGetters(all, {
    count: () => count.value,
    offset: () => offset.value,
    pagedTotal: () => all.length,
  })
  return extended(counts, {
    all,
    positionAt,
    indexAt,
    headerAt,
    headersAbove,
    rowAt: onPage(all.rowAt),
    rowsBetween: ({ start, end }) =>
      all.rowsBetween({
        start: Math.max(bounds.value.start, offset.value + start),
        end: Math.min(bounds.value.end, offset.value + end),
      }),
    groups: {
      idAt(index) {
        const group = headerAt(index)
        return group && idOf(group.path)
      },
      above: (index) => headersAbove(index).map(({ start }) => indexAt(start)),
      isFar: (index) => Math.abs(index - nearView.value) > anchorReach,
    },
  } satisfies Partial<GroupedSource>)
}

/** The source of rows of a grid that has rules to group by. */
export function useGroupedSource(
  input: RowsInput<GridProps>,
  columns: GridColumns,
  state: GroupState,
): GroupedSource {
  const { props, page, range } = input
  /** A server knows the second column on `n` as `n`. */
  const stored = <Rule extends { field: string }>(rule: Rule): Rule => ({
    ...rule,
    field: (props.remote && columns.find(rule.field)?.path) || rule.field,
  })
  // The grid takes this source away once the last rule has gone, and until then it keeps that rule.
  const rules: Ref<GroupRule[]> = computed((before?: GroupRule[]) => {
    const now = state.rules.value.map((rule) =>
      stored({ ...rule, sortBy: rule.sortBy && stored(rule.sortBy) }),
    )
    return before && (!now.length || sameJson(now, before)) ? before : now
  })
  const unpaged: GroupsInput = {
    ...input,
    page: shallowRef(),
    range: stableComputed(() => (page.value ? pageRange(page.value, Infinity) : range.value)),
    rules,
    // A server cannot add up a column that the browser computes.
    measures: stableComputed(() => measuresOf(columns.all.value, ({ path }) => !props.remote || !!path)),
    open: state.open,
  }
  const all = props.remote ? useRemoteGroups(checkRemote(props.remote), unpaged) : useLocalGroups(unpaged)
  return usePage(all, input)
}
