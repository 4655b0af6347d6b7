import { computed, nextTick, onScopeDispose, shallowRef, watch, type Ref } from 'vue'
import { useBrowserKnown } from '../../composables/environment'
import { withGetters } from '../../composables/extended'
import type { IndexRange } from '../../composables/ranges'
import { useSsrPayload } from '../../composables/remote/use-ssr-payload'
import { stableComputed } from '../../composables/stable-computed'
import type { Grid } from '../../grid-core/context'
import type { FeatureProps } from '../../grid-core/feature'
import { nextTask } from '../../grid-core/rows/read-all-rows'
import { toError } from '../../query/errors'
import { cloneJson, sameJson } from '../../query/json'
import { runSliced, type Work } from '../../query/work'
import { buildTable, completeRows, missingRows } from './model/build-table'
import { NotLoaded, type GroupSource } from './model/group-sets'
import { runLoading } from './model/run-loading'
import type { PivotTable, TableSpec } from './model/table'
import type { PivotData, Served } from './source-rows'
import type { PivotProps } from './types'
import type { CheckedSettings } from './use-settings'

export interface BuiltTable extends PivotTable {
  source: GroupSource
}

export interface TableState {
  spec: Readonly<Ref<TableSpec>>
  /** The last one that was finished. Undefined too while the pivot has no fields. */
  table: Readonly<Ref<BuiltTable | undefined>>
  busy: Readonly<Ref<boolean>>
  /** The table is that of another pivot or filter. */
  stale: Readonly<Ref<boolean>>
  failure: Readonly<Ref<Error | undefined>>
  /** The rows that are drawn, for the table to keep up to date. */
  inView: Ref<IndexRange>
  retry(): void
  /** Resolves once the table is built, or that has failed. */
  settled(): Promise<void>
}

/** So few rows are added up without a pause, since a frame that says "Loading" would cost more. */
const mostRowsAtOnce = 1000

/** The task that asks for a table also draws. After it nothing can be drawn until the table is built, so slices are long. */
const [firstSliceMs, sliceMs] = [8, 16]

const limitOf = (given: number | undefined, otherwise: number): number =>
  Number(given) >= 1 ? Math.floor(Number(given)) : otherwise

/** Builds the table again whenever its settings or its data change, and keeps the old one until then. */
export function useTable(grid: Grid, props: FeatureProps<PivotProps>, settings: CheckedSettings): TableState {
  const data = grid.source as Readonly<Ref<PivotData>>
  const spec = stableComputed(() =>
    cloneJson<TableSpec>({
      pivot: settings.pivot.value,
      filter: grid.query.value.filter,
      open: settings.open.value,
      sorting: settings.sorting.value,
      limits: { rows: limitOf(props.maxRows, 100_000), columns: limitOf(props.maxColumns, 2000) },
    }),
  )
  const table = shallowRef<BuiltTable>()
  const failure = shallowRef<Error>()
  const busy = shallowRef(false)
  /** Also while the table only catches up with live rows, which is no reason to look busy. */
  const isWorking = shallowRef(false)
  const attempts = shallowRef(0)
  const inView = shallowRef({ start: 0, end: 30 })
  const isInBrowser = useBrowserKnown()

  const needsSample = computed(() => {
    const all = grid.columns.all.value
    const isUntyped = !all.length || all.some(({ hasValue, typeUnknown }) => hasValue && typeUnknown)
    return !!data.value.remote && !data.value.sample && isUntyped
  })

  function* build(): Work<BuiltTable | undefined> {
    const { remote, groupSource: source } = data.value
    if (remote && needsSample.value) throw new NotLoaded(remote.loadSample)
    if (!Object.values(spec.value.pivot).flat().length) return undefined
    const built = yield* buildTable(spec.value, settings.options.value, source)
    // Opening a group keeps the view where it is, and any other change goes back to the top.
    const isSameView = sameJson({ ...table.value?.spec, open: undefined }, { ...built.spec, open: undefined })
    const { start, end } = inView.value
    const range = isSameView ? inView.value : { start: 0, end: end - start }
    for (const rows of missingRows(built, range)) yield* completeRows(built, source, rows)
    return { ...built, source }
  }

  let running = new AbortController()
  const waiting: (() => void)[] = []
  const release = (): void => waiting.splice(0).forEach((resolve) => resolve())
  onScopeDispose(() => (running.abort(), release()))

  function end(outcome: BuiltTable | undefined, error?: unknown): void {
    table.value = outcome
    failure.value = error === undefined ? undefined : toError(error)
    busy.value = isWorking.value = false
    data.value.remote?.prune()
    release()
  }

  function start(wait: number, isCatchingUp = false): void {
    running.abort()
    const { signal } = (running = new AbortController())
    if (!isCatchingUp) failure.value = undefined
    busy.value = !isCatchingUp
    isWorking.value = true
    const fail = (error: unknown): void => void (signal.aborted || end(table.value, error))
    function load(): void {
      if (!signal.aborted) runLoading(build, signal).then((built) => signal.aborted || end(built), fail)
    }
    // What needs no loading and little time is there for the first render.
    const isAtOnce = !isInBrowser.value || (data.value.unfilteredTotal ?? Infinity) <= mostRowsAtOnce
    let slices = 0
    const cancel = runSliced(build(), {
      get sliceMs() {
        return isAtOnce ? Infinity : slices ? sliceMs : firstSliceMs
      },
      onPause: () => slices++,
      // Drawing a table takes as long as a task should, so after long work it gets one of its own.
      onDone: (built) => (slices ? nextTask().then(() => signal.aborted || end(built)) : end(built)),
      onError(error) {
        if (!(error instanceof NotLoaded)) fail(error)
        else if (isInBrowser.value) setTimeout(load, wait)
      },
    })
    signal.addEventListener('abort', cancel)
  }

  const { remote } = data.value
  if (remote) {
    const served = useSsrPayload<Served>(props.remote?.options.ssr, async (context) => {
      remote.useContext(context)
      // After a failure the browser asks again, and tells the user.
      await runLoading(build, running.signal).then(end, () => {})
      return remote.served
    })
    if (served) remote.served = served
  }

  const retry = (): void => void attempts.value++
  async function settled(): Promise<void> {
    await nextTick()
    if (busy.value) await new Promise<void>((resolve) => waiting.push(resolve))
  }
  const status = withGetters(
    { retry, refresh: async () => (await data.value.refresh(), settled()) },
    { loading: () => busy.value, error: () => failure.value, total: () => table.value?.rows.root.count },
  )
  watch(
    data,
    ({ link }) =>
      link({
        fields() {
          const { rows, columns, values } = settings.pivot.value
          const rules = [...rows, ...columns]
          return [...rules, ...rules.flatMap(({ sortBy }) => sortBy ?? []), ...values].map(
            ({ field }) => field,
          )
        },
        status,
        isWorking: () => isWorking.value,
      }),
    { immediate: true },
  )
  watch(
    [spec, () => data.value.groupSource, settings.options, attempts],
    ([now, source, ...rest], [before, earlier, ...restBefore]) => {
      const isSame = now === before && rest.every((part, at) => part === restBefore[at])
      if (isSame && source.live && source.live === earlier?.live) return start(0, true)
      // A new filter waits for the next keystroke, as it does in a grid of remote rows.
      const isNewFilter = before && !sameJson(now.filter, before.filter)
      start((isNewFilter && props.remote?.options.debounce) || 0)
    },
    { immediate: true },
  )
  watch(isInBrowser, () => busy.value && start(0))

  const stale = computed(() => {
    const [shown, { pivot, filter }] = [table.value?.spec, spec.value]
    return !!shown && !sameJson([shown.pivot, shown.filter], [pivot, filter])
  })
  return { spec, table, busy, stale, failure, inView, retry, settled }
}
