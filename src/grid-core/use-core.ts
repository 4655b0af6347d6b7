import { computed, shallowRef, type Ref } from 'vue'
import { useConfig } from '../composables/config'
import { useBrowserKnown } from '../composables/environment'
import type { IndexRange } from '../composables/ranges'
import type { RowSource, RowsInput } from '../composables/row-source'
import { stableComputed } from '../composables/stable-computed'
import { useAnnouncer } from '../composables/use-announcer'
import { useLocale, useTimeZone } from '../composables/use-locale'
import { useMessages } from '../composables/use-messages'
import { useStores } from '../composables/use-stores'
import { gridMessages } from '../locale/en/grid'
import { keyReader } from '../query/keys'
import type { Key } from '../query/types'
import { useColumnArrangement } from './columns/use-column-arrangement'
import { useColumns, type GridColumns } from './columns/use-columns'
import type { GridCore } from './context'
import { useFiltering } from './filtering/use-filtering'
import type { GridHost, GridProps } from './host'
import { useMetrics } from './layout/use-metrics'
import { assumedHeight } from './layout/use-viewport'
import { missingKeyError } from './rows/check-keys'
import { useRowPipeline } from './rows/pipeline'
import { useRowSource } from './rows/use-row-source'
import { isServed, sortingForServer } from './server-query'
import { useFeatures } from './use-features'
import { usePaging, type PaginatorHint } from './use-paging'
import { useProblems } from './use-problems'
import { useSorting } from './use-sorting'

/** Stores → query → rows. `range` is for the layout to keep up to date. */
export function useCore(
  host: GridHost,
  paginator: () => PaginatorHint | undefined,
  beforeRows?: (columns: GridColumns) => void,
): { core: GridCore; range: Ref<IndexRange> } {
  const { props } = host
  const stores = useStores(props.storeId)
  const locale = useLocale(() => props.locale)
  const config = useConfig()
  const translate: GridCore['translate'] = (english) => useMessages(english, locale, config)
  const t = translate(gridMessages)
  const metrics = useMetrics(props)
  const created = shallowRef<RowSource>()
  const source = created as Ref<RowSource>
  const features = useFeatures()

  const range = shallowRef({ start: 0, end: Math.ceil(assumedHeight(props) / metrics.value.row) + 3 })

  function drawnRemoteRows(): object[] {
    if (!props.remote) return []
    const { start, end } = range.value
    return Array.from({ length: end - start }, (_, i) => created.value?.rowAt(start + i)).filter(
      (row) => !!row,
    )
  }

  const columns = useColumns(
    host,
    locale,
    useTimeZone(() => props.timeZone),
    () => created.value?.sample,
    drawnRemoteRows,
    (value) => t(value ? 'gridTrue' : 'gridFalse'),
  )
  const filtering = useFiltering(host, stores, columns)
  const sorting = useSorting(host, stores, columns)
  const query = stableComputed(() => {
    const rules = isServed(props) ? sortingForServer(sorting.rules.value, columns) : sorting.rules.value
    return { filter: filtering.filter.value, sorting: rules.length ? rules : undefined }
  })
  const paging = usePaging(host, stores, query, paginator, columns)
  beforeRows?.(columns)

  // An inline array of fields is a new one on every render of the app.
  const primaryKey = stableComputed(() => props.primaryKey)
  const readKey = computed(() => keyReader(primaryKey.value))
  const keyOf = (row: object): Key | undefined => readKey.value(row)

  const browserKnown = useBrowserKnown()
  const mustFinishNow = computed(() => !browserKnown.value)
  const pendingRows = computed(() => features.all('pendingRows').flatMap((read) => read()))
  const input: RowsInput<GridProps> = {
    props,
    stores,
    query,
    options: columns.options,
    page: paging.window,
    range,
    mustFinishNow,
    keyOf,
    pendingRows: () => pendingRows.value,
    onChildrenLoaded: (parent, keys) =>
      features.all('onChildrenLoaded').forEach((tell) => tell(parent, keys)),
  }
  useRowSource(host, input, created, columns)
  const rows = useRowPipeline(source, features, input)

  const problems = useProblems(host.emit)
  for (const { error } of [filtering, sorting]) problems.follow(() => error.value)
  problems.follow(
    () => rows.value.error,
    () => rows.value.retry,
  )

  const core: GridCore = {
    host,
    stores,
    locale,
    t,
    translate,
    announcer: useAnnouncer(),
    problems,
    metrics,
    columns,
    arrangement: useColumnArrangement(stores, columns),
    filtering,
    sorting,
    paging,
    query,
    features,
    source,
    rows,
    addedKeys: computed(
      () => new Set(pendingRows.value.flatMap(({ type, key }) => (type === 'add' ? key : []))),
    ),
    presentRow: (key, row) => features.all('presentRow').reduce((shown, present) => present(key, shown), row),
    keyOf,
    needKey(feature) {
      if (!props.primaryKey) throw missingKeyError(feature)
    },
  }
  return { core, range }
}
