import { computed, onScopeDispose, shallowRef, type Ref } from 'vue'
import { extended, withGetters } from '../../composables/extended'
import { checkRemote } from '../../composables/remote/check-remote'
import { readGroups } from '../../composables/remote/read-groups'
import { readRows } from '../../composables/remote/read-source'
import type { AnyRemote, RemoteStatus } from '../../composables/remote/types'
import type { RowSource, RowsInput } from '../../composables/row-source'
import type { GridProps, RowKind } from '../../grid-core/host'
import { noRows } from '../../grid-core/rows/local-rows'
import { useTrackedData } from '../../grid-core/rows/use-tracked-data'
import { aggregateWork } from '../../query/aggregate/run-aggregate'
import type { Engine } from '../../query/engine'
import { liveVersionOf } from '../../query/live/delta'
import { isNextVersion } from '../../query/live/next-version'
import { loadModule } from '../../query/load-module'
import type { QueryOptions } from '../../query/types'
import type { CallContext } from '../../sources/types'
import { answerCache, type AnswerCache, type Answers } from './model/answer-cache'
import type { GroupSource } from './model/group-sets'
import type { LiveAnswers } from './model/live-answers'
import { localGroups } from './model/local-groups'
import { remoteGroups } from './model/remote-groups'

/** What a server has loaded, for the browser to hydrate with. */
export interface Served {
  sample: readonly object[] | undefined
  answers: Answers
}

/** What the table tells its data. */
export interface TableLink {
  fields(): string[]
  status: RemoteStatus
  isWorking(): boolean
}

/** The data behind a pivot. It has no rows to draw. */
export interface PivotData extends RowSource {
  /** Another one whenever the data may have changed. */
  readonly groupSource: GroupSource
  link(table: TableLink): void
  remote?: {
    /** Loads the first rows, for columns whose types the app has not given. */
    loadSample(signal: AbortSignal): Promise<void>
    /** Makes the calls of a server's render. */
    useContext(context: CallContext): void
    served: Served
    prune(): void
  }
}

const undrawn = {
  count: 0,
  offset: 0,
  length: 0,
  pagedTotal: 0,
  total: undefined,
  busy: false,
  rowAt: () => undefined,
  rowByKey: () => undefined,
  rowsBetween: async () => [],
  async *allRows() {},
}

/** Until the code for mending has arrived, or if it never does, each version of the rows is read afresh. */
function liveAnswersOnDemand(): LiveAnswers {
  let answer: LiveAnswers = aggregateWork
  import('./model/live-answers').then(
    ({ liveAnswers }) => (answer = liveAnswers()),
    () => {},
  )
  return (engine, query) => answer(engine, query)
}

function useLocalData({ props, query, options }: RowsInput<GridProps>): PivotData {
  const table = shallowRef<TableLink>()
  const data = (): readonly object[] => (Array.isArray(props.data) ? props.data : noRows)
  // A deep ref is followed as far as a query reads it, and the pivot reads its fields as a sort would.
  const read = computed(() => ({
    filter: query.value.filter,
    sorting: table.value?.fields().map((field) => ({ field, direction: 'asc' as const })),
  }))
  // A bucket's rows are found by conditions that its column's menu may leave out.
  const unrestricted = computed(() => ({
    ...options.value,
    columns: options.value.columns.map((one) =>
      one.filters?.only ? { ...one, filters: { add: one.filters.add } } : one,
    ),
  }))
  const { snapshot, engine, currentEngine, refresh } = useTrackedData(data, {
    query: read,
    options: unrestricted,
  })
  // Live rows wait until the table of an earlier version is built, or a steady stream would restart it for ever.
  const local = computed((before?: { engine: Engine; groups: GroupSource }) => {
    const now = engine.value
    const isNext = before && isNextVersion(before.engine, now)
    if (before?.engine === now || (isNext && table.value?.isWorking())) return before
    const live = isNext ? before.groups.live : liveVersionOf(now.rows) && liveAnswersOnDemand()
    return { engine: now, groups: localGroups(now, live) }
  })
  const groupSource = computed(() => local.value.groups)
  const error = computed(() =>
    Array.isArray(props.data ?? noRows)
      ? undefined
      : new TypeError(`\`data\` must be an array of rows, not ${typeof props.data}.`),
  )
  const state = withGetters(undrawn, {
    groupSource: () => groupSource.value,
    unfilteredTotal: () => data().length,
    unfiltered: () => snapshot.value.raw,
    version: () => snapshot.value,
    error: () => error.value,
  })
  return extended(state, { refresh, currentEngine, link: (given: TableLink) => void (table.value = given) })
}

const sampleSize = 100

function useRemoteData(remote: AnyRemote, options: Readonly<Ref<QueryOptions<object>>>): PivotData {
  const { batchSize, distinctLimit } = remote.options
  let onServer: CallContext | undefined
  const context = (): CallContext => ({ ...onServer, timeZone: options.value.timeZone })
  const refreshes = shallowRef(0)
  // A server works a computed value out again at nearly every read, and must not lose the answers that it has loaded.
  const version = computed((before?: { source: AnyRemote['source']; refreshes: number }) =>
    onServer && before ? before : { source: remote.source, refreshes: refreshes.value },
  )
  const caches = new WeakMap<object, AnswerCache>()
  function cache(): AnswerCache {
    const found = caches.get(version.value) ?? answerCache()
    caches.set(version.value, found)
    return found
  }
  const aggregate: NonNullable<RowSource['aggregate']> = (query, signal) =>
    readGroups(version.value, query, signal, context())
  const groupSource = computed(() => remoteGroups(aggregate, batchSize, cache()))
  const sampled = shallowRef<{ source: unknown; rows: readonly object[] | undefined }>()
  const sample = () => (sampled.value?.source === version.value.source ? sampled.value.rows : undefined)

  const table = shallowRef<TableLink>()
  // The remote value then reports on the table, and loads no rows of its own.
  remote.connect.drive(
    withGetters(
      {
        arrangedBy: () => ({ primaryKey: remote.source.primaryKey }),
        retry: () => table.value?.status.retry(),
        refresh: async () => table.value?.status.refresh(),
      },
      {
        loading: () => table.value?.status.loading ?? true,
        error: () => table.value?.status.error,
        total: () => table.value?.status.total,
      },
    ),
  )
  onScopeDispose(() => (table.value = undefined))

  const state = withGetters(undrawn, {
    groupSource: () => groupSource.value,
    version: () => version.value,
    sample,
  })
  return extended(state, {
    partial: true,
    error: undefined,
    aggregate,
    refresh: () => void refreshes.value++,
    link: (given) => void (table.value = given),
    async distinct(field, filter, signal) {
      const { readDistinct } = await loadModule(() => import('../../composables/remote/grid-reads'))
      const reading = { source: remote.source, query: { filter }, context: context() }
      return readDistinct(reading, field, options.value, distinctLimit, signal)
    },
    remote: {
      async loadSample(signal) {
        const { source } = version.value
        const { rows } = await readRows({ source, query: {}, context: context() }, 0, sampleSize, signal)
        sampled.value = { source, rows }
      },
      useContext: (given) => void (onServer = given),
      get served() {
        return { sample: sample(), answers: cache().all() }
      },
      set served({ sample: rows, answers }) {
        sampled.value = { source: version.value.source, rows }
        for (const [id, answer] of answers) cache().set(id, answer)
      },
      prune: () => cache().prune(),
    },
  } satisfies Partial<PivotData>)
}

/** The rows of the grid that holds a pivot's fields and filters. */
export function pivotData(props: GridProps): RowKind {
  return {
    role: 'grid',
    useRows: (input) =>
      props.remote ? useRemoteData(checkRemote(props.remote), input.options) : useLocalData(input),
    rowsDependOn: () => [props.remote],
  }
}
