import { computed, isReactive, onMounted, shallowRef, watch, type Ref } from 'vue'
import { usePaced } from '../../composables/use-paced'
import type { GridColumn } from '../../grid-core/columns/column-types'
import {
  measureOf,
  sameMeasure,
  summariesOf,
  useSummaryLines,
  type Summary,
} from '../../grid-core/columns/summary-lines'
import { createTally, type Tally } from '../../grid-core/columns/tally'
import type { PrintedGroup } from '../../grid-core/feature'
import { usePendingRows } from '../../grid-core/rows/pending-rows'
import { trySetting } from '../../grid-core/try-setting'
import type { Group, GroupPath } from '../../query/aggregate/layout-types'
import type { Grouping } from './context'
import { nameOfGroup } from './group-name'
import { readGroup } from './model'

export type CountedGroup = Pick<Group, 'path' | 'count' | 'values'>

/** What going through the rows of a group has found. */
export interface Tallied {
  byField: Map<string, Tally>
  rows: object[]
}

/**
 * A built-in summary comes with its group. An app's own needs the rows, and so does any while changes wait to be saved.
 * Only local groups have their rows at hand.
 */
export interface GroupTotals {
  /** Whether a group's rows must be gone through, and are too many for one task. */
  needsSlices(group: CountedGroup): boolean
  tallyInSlices(path: GroupPath, signal: AbortSignal): Promise<Tallied>
  /** A group as it stands on paper and in a file. */
  describe(group: CountedGroup, tallied?: Tallied): PrintedGroup
  /** For the setup of a group's row. Gives the figure of a summary, and is reactive. */
  follow(
    group: Readonly<Ref<CountedGroup | undefined>>,
  ): (column: GridColumn, summary: Summary<object>) => unknown
}

/** A screen holds some dozens of groups, which are drawn in one task. */
const mostRowsAtOnce = 2000

export function useGroupTotals(grouping: Grouping): GroupTotals {
  const { grid, source } = grouping
  const linesOf = useSummaryLines(grid)
  const pending = usePendingRows(grid)
  const needsRows = (summary: Summary<object>): boolean => typeof summary !== 'string' || !!pending.value
  const columns = computed(() =>
    source()?.all.heldRowsOf ? grid.columns.all.value.filter((one) => summariesOf(one).some(needsRows)) : [],
  )

  // A deep ref is followed only in what is read at once.
  const needsSlices: GroupTotals['needsSlices'] = ({ count }) =>
    count > mostRowsAtOnce && columns.value.length > 0 && !isReactive(grid.host.props.data)

  const newTally = (): Tallied => ({
    byField: new Map(columns.value.map((column) => [column.field, createTally(column, grid)])),
    rows: [],
  })
  function add(tallied: Tallied, stored: object[]): Tallied {
    const rows = pending.value?.asChanged(stored) ?? stored
    for (const tally of tallied.byField.values()) rows.forEach(tally.add)
    for (const row of rows) tallied.rows.push(row)
    return tallied
  }
  function tallyAtOnce(path: GroupPath): Tallied | undefined {
    const rows = columns.value.length ? source()?.all.heldRowsOf?.(path) : undefined
    return rows && add(newTally(), rows)
  }
  const tallyInSlices: GroupTotals['tallyInSlices'] = async (path, signal) => {
    const [all, tallied] = [source()?.all, newTally()]
    if (all) for await (const rows of readGroup(all, path, signal)) add(tallied, rows)
    return tallied
  }

  function totalOf(
    { values }: CountedGroup,
    tallied: Tallied | undefined,
    column: GridColumn,
    summary: Summary<object>,
  ): unknown {
    const tally = tallied?.byField.get(column.field)
    if (typeof summary !== 'string')
      return (
        tallied &&
        trySetting(grid, `The summary "${summary.name}"`, () => tally?.result(summary, tallied.rows))
      )
    // The sum of a group with no values is blank, where that of the summary row is 0.
    if (tally && pending.value)
      return summary === 'sum' && !tally.result('count', []) ? null : tally.result(summary, [])
    return values[
      source()?.all.measures.findIndex((one) => sameMeasure(one, measureOf(column, summary))) ?? -1
    ]
  }

  return {
    needsSlices,
    tallyInSlices,
    describe(group, tallied = tallyAtOnce(group.path)) {
      const { column, text } = nameOfGroup(grouping, group.path)
      return {
        depth: group.path.length - 1,
        text: `${column?.header ?? ''}: ${text} (${grid.t('gridRowCount', { count: group.count })})`,
        totalsOf: (one) => linesOf(one, (summary) => totalOf(group, tallied, one, summary)),
      }
    },
    follow(group) {
      const late = shallowRef<Tallied>()
      const contents = [
        computed(() => group.value && JSON.stringify(group.value.path)),
        computed(() => grid.query.value.filter),
      ] as const
      const isLarge = computed(() => !!group.value && needsSlices(group.value))
      const [figures, version] = [() => group.value, () => source()?.all.version].map((read) =>
        usePaced(grid.host.props, read),
      )
      watch(contents, () => (late.value = undefined))
      // Otherwise the old figures stay until the new are there, so that edits and live data do not flicker.
      onMounted(() =>
        watch(
          [...contents, isLarge, figures, columns, pending, grid.columns.options, version],
          async (_now, _before, onCleanup) => {
            if (!group.value || !isLarge.value) return void (late.value = undefined)
            const controller = new AbortController()
            onCleanup(() => controller.abort())
            const { signal } = controller
            // What can fail here has failed the grouping too, which reports it.
            const tallied = await tallyInSlices(group.value.path, signal).catch(() => undefined)
            if (!signal.aborted) late.value = tallied
          },
          { immediate: true },
        ),
      )
      const tallied = computed(
        () => group.value && (needsSlices(group.value) ? late.value : tallyAtOnce(group.value.path)),
      )
      return (column, summary) => group.value && totalOf(group.value, tallied.value, column, summary)
    },
  }
}
