import {
  computed,
  getCurrentInstance,
  getCurrentScope,
  onMounted,
  onScopeDispose,
  shallowReactive,
  shallowRef,
  toValue,
  watch,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue'
import { cloneJson } from '../../query/json'
import { keyReader } from '../../query/keys'
import type { PrimaryKey } from '../../query/types'
import { fieldsOf } from '../../query/tree'
import { wholeNumber } from '../../query/whole-number'
import type { DataSource } from '../../sources/types'
import { useBrowserKnown } from '../environment'
import { extended } from '../extended'
import type { IndexRange, PageWindow } from '../ranges'
import { stableComputed } from '../stable-computed'
import { ListNotice } from './ListNotice'
import { toSettings } from './settings'
import type {
  AnyRemote,
  Remote,
  RemoteConnector,
  RemoteMode,
  RemoteOptions,
  RemoteView,
  RowHolder,
} from './types'
import { useChanges } from './use-changes'
import { useFeed, type Feed, type FeedInput } from './use-feed'
import { useRemoteList } from './use-remote-list'
import { useRemoteRows } from './use-remote-rows'

export type SourceInput<Row, Primary extends PrimaryKey = string> = MaybeRefOrGetter<DataSource<Row, Primary>>

export interface RemoteParts<Row, Primary extends PrimaryKey> {
  remote: Remote<Row, Primary>
  /** The rows for a list or the user's own markup. A grid has a feed of its own. */
  feed: Feed<Row>
  /** Throws when a grid decides what `name` would. */
  checkOwn(name: string): void
}

interface Driver<Row> {
  status: RowHolder<Row> & Partial<RemoteView<Row>>
  isKnown: Ref<boolean>
}

const unloaded = {
  loading: true,
  error: undefined,
  total: undefined,
  rows: [],
  count: 0,
  counting: false,
  stale: false,
  hasMore: false,
  loaded: [],
}

const useKnown = (): Ref<boolean> => (getCurrentInstance() ? useBrowserKnown() : shallowRef(true))

function checked<Row>(source: DataSource<Row, PrimaryKey>): DataSource<Row, PrimaryKey> {
  if (typeof source?.load === 'function') return source
  throw new TypeError(
    'Remote rows need a source: an object with a `load` function, such as `httpSource(url)`.',
  )
}

/** What the three modes share. `onNewQuery` is told at once, so that the old position is never asked for. */
export function createRemote<Row, Primary extends PrimaryKey>(
  mode: RemoteMode,
  given: SourceInput<Row, Primary>,
  options: RemoteOptions,
  own: { page?(): PageWindow; reach?: FeedInput<Row>['reach']; onNewQuery?(): void } = {},
): RemoteParts<Row, Primary> {
  const settings = toSettings(options)
  const source = computed(() => checked(toValue(given)))
  const readKey = computed(() => keyReader(source.value.primaryKey))
  const query = shallowRef(options.query ?? {})
  const range = shallowRef<IndexRange>()
  const feed = useFeed(mode, settings, {
    source: () => source.value,
    query: () => query.value,
    page: () => own.page?.(),
    range: () => range.value,
    reach: own.reach,
    isDue: options.immediate,
    keyOf: (row) => readKey.value(row),
  })
  watch(
    [source, stableComputed(() => cloneJson(query.value))],
    () => {
      range.value &&= { start: 0, end: range.value.end - range.value.start }
      own.onNewQuery?.()
    },
    { flush: 'sync' },
  )

  const drivers = shallowRef<Driver<Row>[]>([])
  const list = shallowRef<{ isKnown: Ref<boolean> }>()
  // Not during hydration: what stands beside a grid or a list was rendered before the server had its rows.
  const driver = computed(() =>
    list.value?.isKnown.value === false
      ? unloaded
      : drivers.value.findLast(({ isKnown }) => isKnown.value)?.status,
  )
  const view = <Name extends keyof RemoteView<Row>>(name: Name): RemoteView<Row>[Name] =>
    (driver.value && name in driver.value ? (driver.value as RemoteView<Row>) : feed)[name]

  const connect: RemoteConnector<Row> = {
    gridRows: (input) => useRemoteRows(remote as AnyRemote, input),
    list(link) {
      // With `ssr: true`, the value's own component has seen to the server.
      if (settings.ssr === undefined) {
        list.value = { isKnown: useKnown() }
        feed.renderOnServer()
      }
      useRemoteList(remote, feed, link)
    },
    listView: feed,
    listNotice: ListNotice,
    drive(status) {
      const added = { status, isKnown: useKnown() }
      drivers.value = [...drivers.value, added]
      feed.pause()
      onScopeDispose(() => (drivers.value = drivers.value.filter((other) => other !== added)))
    },
  }
  function checkOwn(name: string): void {
    if (drivers.value.length)
      throw new Error(
        `A grid shows these rows, so \`${name}\` has no effect. Use the grid's props or methods.`,
      )
  }

  const ownRows: RowHolder<Row> = extended(feed, {
    arrangedBy: () => ({
      primaryKey: source.value.primaryKey,
      fields: fieldsOf(query.value.filter, query.value.sorting),
    }),
    patchRows: (change: (row: Row) => Row) => feed.loader.patch(change),
  })
  const holders = (): RowHolder<Row>[] =>
    drivers.value.length ? drivers.value.map(({ status }) => status) : [ownRows]

  const remote = shallowReactive({
    mode,
    options: settings,
    connect,
    get source() {
      return source.value
    },
    get query() {
      return query.value
    },
    set query(next) {
      checkOwn('query')
      query.value = next ?? {}
    },
    get range() {
      return range.value ?? { start: 0, end: own.reach?.() ?? settings.chunkSize }
    },
    set range({ start, end }) {
      checkOwn('range')
      range.value = { start: wholeNumber('range.start', start, 0), end: wholeNumber('range.end', end, start) }
    },
    rowAt: (index: number) => view('rowAt')(index),
    apply: useChanges(holders, settings.debounce),
    retry: () => view('retry')(),
    refresh() {
      if (drivers.value.length) return view('refresh')()
      return feed.start() ? feed.loader.counted() : feed.refresh()
    },
  }) as unknown as Remote<Row, Primary>
  for (const name of Object.keys(unloaded) as (keyof typeof unloaded)[])
    Object.defineProperty(remote, name, { get: () => view(name), enumerable: true })

  // A grid in the same template has connected by then, and only the grid's query is asked for.
  const scope = getCurrentScope()
  const startAlone = (): unknown => drivers.value.length || scope?.active === false || feed.start()
  if (options.immediate ?? true) (getCurrentInstance() ? onMounted : queueMicrotask)(startAlone)
  if (settings.ssr) feed.renderOnServer()

  return { remote, feed, checkOwn }
}
