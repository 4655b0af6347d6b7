import { computed, shallowRef, watchPostEffect } from 'vue'
import { useMessages } from '../../composables/use-messages'
import { when } from '../../composables/when'
import type { GridColumn } from '../../grid-core/columns/column-types'
import {
  nameOf,
  summariesOf,
  summaryMistake,
  useSummaryLines,
  type Summary,
  type SummaryLine,
} from '../../grid-core/columns/summary-lines'
import type { GridCore } from '../../grid-core/context'
import type { TotalsOf } from '../../grid-core/feature'
import { summaryMessages } from '../../locale/en/summaries'
import { warnAbout } from '../../query/warn'
import type { SummariesProps } from './types'
import { useLocalSummaries } from './use-local-summaries'
import { useRemoteSummaries } from './use-remote-summaries'

export interface Summaries {
  /** A line has a `reason` when its figure cannot be had. */
  linesOf(column: GridColumn): (SummaryLine & { reason?: string })[]
  isBusy(): boolean
  /** Resolves once the figures are worked out. */
  totals(signal: AbortSignal): Promise<TotalsOf>
}

/** The summaries of each column, over all rows that match. Mistakes and failures are shown by the grid. */
export function useSummaries(grid: GridCore, given: () => SummariesProps['summaryValues']): Summaries {
  const { arrangement, columns, locale, problems } = grid
  const t = useMessages(summaryMessages, locale)
  const toLines = useSummaryLines(grid)
  const summed = computed(() =>
    arrangement.visible.value
      .map(({ column }) => column)
      .filter(({ summaries, hasValue }) => hasValue && summaries?.length),
  )
  const givenValue = (column: GridColumn, summary: Summary<object>): unknown =>
    given()?.[column.field]?.[nameOf(summary)]
  const local = useLocalSummaries(grid, summed)
  const remote = useRemoteSummaries(
    grid,
    summed,
    (column, summary) => givenValue(column, summary) === undefined,
  )

  const mistake = computed(() =>
    summed.value.map((column) => (column.typeUnknown ? undefined : summaryMistake(column))).find(Boolean),
  )
  problems.follow(() => mistake.value ?? local.error.value)
  problems.follow(
    () => remote.error.value,
    () => remote.retry,
  )

  // An app that gives figures of its own may be about to give these too.
  const whyNot: typeof remote.whyNot = (column, summary) =>
    given() ? undefined : remote.whyNot(column, summary)
  watchPostEffect(() => {
    for (const column of summed.value) {
      for (const reason of summariesOf(column).flatMap((summary) => whyNot(column, summary) ?? []))
        warnAbout(reason, columns.options.value, () => `A summary is unavailable. ${reason}`)
    }
  })

  const linesOf: Summaries['linesOf'] = (column) => {
    const lines = toLines(
      column,
      (summary) =>
        givenValue(column, summary) ?? local.valueOf(column, summary) ?? remote.valueOf(column, summary),
    )
    return summariesOf(column).map((summary, index) => {
      const reason = whyNot(column, summary)
      return reason ? { ...lines[index], text: t('summaryUnavailable'), reason } : lines[index]
    })
  }

  return {
    isBusy: () => remote.busy.value,
    linesOf,
    async totals(signal) {
      const isCancelled = shallowRef(signal.aborted)
      signal.addEventListener('abort', () => (isCancelled.value = true))
      await when(() => isCancelled.value || !(local.busy.value || remote.busy.value))
      return linesOf
    },
  }
}
