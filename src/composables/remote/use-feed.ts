import { computed, onScopeDispose, shallowRef, watch } from 'vue'
import { cloneJson, sameJson } from '../../query/json'
import type { Key } from '../../query/types'
import type { CallContext, DataSource } from '../../sources/types'
import { isServer } from '../environment'
import { pageRange, type IndexRange, type PageWindow } from '../ranges'
import { stableComputed } from '../stable-computed'
import type { CachePool } from './cache-pool'
import { useHandOver } from './hand-over'
import type { Need } from './plan-request'
import type { Reading } from './read-source'
import { createRowLoader, type Answer, type LoaderOptions, type RowLoader } from './row-loader'
import type { RemoteMode, RemoteQuery, RemoteSettings, RemoteView } from './types'

/** All of it is reactive. */
export interface FeedInput<Row> {
  source(): DataSource<Row>
  query(): RemoteQuery
  page(): PageWindow | undefined
  /** The positions in view. Undefined asks for the first `reach` rows, and for none ahead. */
  range(): IndexRange | undefined
  reach?(): number
  timeZone?(): string | undefined
  keyOf(row: Row): Key | undefined
  pool?: CachePool
  /** False when nobody is about to call `start`. */
  isDue?: boolean
}

export interface Feed<Row> extends RemoteView<Row> {
  /** That of the current query. */
  readonly loader: RowLoader<Row>
  readonly reading: Reading<Row>
  /** The positions on earlier pages. */
  readonly offset: number
  /** Nothing loads before this is called, or after `pause`. Tells whether this call started it. */
  start(): boolean
  pause(): void
  /** Call in a component's setup: a server then renders the first rows, and the browser starts from them. */
  renderOnServer(): void
}

/** Follows a query that changes, with one loader after another, and lays their rows out by mode. */
export function useFeed<Row>(mode: RemoteMode, settings: RemoteSettings, input: FeedInput<Row>): Feed<Row> {
  const query = stableComputed(() => cloneJson(input.query()))
  const page = stableComputed(input.page)
  const timeZone = computed(() => input.timeZone?.())
  const reading = computed(() => ({
    source: input.source(),
    query: query.value,
    context: { timeZone: timeZone.value },
  }))
  const range = stableComputed(() => {
    if (page.value) return { start: page.value.skip, end: page.value.skip + page.value.take }
    return input.range() ?? { start: 0, end: input.reach?.() ?? settings.chunkSize }
  })

  const open = (more?: Omit<LoaderOptions<Row>, 'keyOf'>): RowLoader<Row> =>
    createRowLoader(reading.value, settings, { keyOf: input.keyOf, pool: input.pool, ...more })
  const loader = shallowRef(open())
  let isStarted = false
  // Rows that will be asked for on mounting count as loading from the first render.
  const isDue = shallowRef(input.isDue ?? true)
  /** The rows that were in view when the query changed. */
  const earlier = shallowRef<{ loader: RowLoader<Row>; start: number; count: number }>()
  const stale = computed(() => (loader.value.ready ? undefined : earlier.value))
  const shown = (): RowLoader<Row> => stale.value?.loader ?? loader.value

  function replace(next: RowLoader<Row>): void {
    loader.value.stop()
    loader.value = next
  }
  onScopeDispose(() => loader.value.stop())

  function needOf({ start, end }: IndexRange, isTurn = false): Need {
    const isPage = !!page.value
    const isAhead = settings.prefetch && !isServer() && (isPage ? isTurn : !!input.range())
    const margin = isAhead ? (isPage ? end - start : Math.floor(settings.chunkSize / 2)) : 0
    const around = { start: isPage ? start : Math.max(0, start - margin), end: end + margin }
    return { range: { start, end }, around, isPage }
  }

  function countOf({ ready, total, length }: RowLoader<Row>, onPage: PageWindow | undefined): number {
    if (!ready) return 0
    if (onPage) return pageRange(onPage, total ?? Infinity).end - onPage.skip
    if (mode === 'virtual' && total !== undefined) return total
    // One position stands for the rows to come.
    return Math.min(length + 1, total ?? Infinity)
  }

  watch([reading, range, page], ([now, wanted, onPage], [before, wantedBefore, pageBefore]) => {
    if (now === before) {
      if (isStarted)
        loader.value.want(needOf(wanted, onPage?.take === pageBefore?.take), !!onPage || !input.range())
      return
    }
    if (loader.value.ready) {
      const { start } = wantedBefore
      const count = Math.max(0, countOf(loader.value, pageBefore) - (pageBefore ? 0 : start))
      earlier.value = { loader: loader.value, start, count }
    }
    replace(open())
    // The view is on its way to the top, and may not have said so yet.
    if (isStarted) loader.value.want(needOf(onPage ? wanted : { start: 0, end: wanted.end - wanted.start }))
  })

  function start(): boolean {
    if (isStarted || isServer()) return false
    isStarted = isDue.value = true
    loader.value.want(needOf(range.value), true)
    return true
  }

  async function loadOnServer(
    server: CallContext,
  ): Promise<{ query: RemoteQuery; answers: Answer<Row>[] } | undefined> {
    const answers: Answer<Row>[] = []
    const trial = createRowLoader(
      { ...reading.value, context: { ...reading.value.context, ...server } },
      settings,
      {
        keyOf: input.keyOf,
        onAnswer: (answer) => answers.push(answer),
      },
    )
    trial.want(needOf(range.value), true)
    await trial.settled()
    if (trial.error)
      return void console.warn(
        `[vue-winnow] The rows are left for the browser to load: ${trial.error.message}`,
      )
    replace(trial)
    return { query: query.value, answers }
  }

  const count = computed(() => stale.value?.count ?? countOf(loader.value, page.value))
  const rowAt = (index: number): Row | undefined =>
    index >= 0 && index < count.value
      ? shown().rowAt((stale.value?.start ?? page.value?.skip ?? 0) + index)
      : undefined
  const rows = computed(() => {
    const { start, end } = page.value || stale.value ? { start: 0, end: count.value } : range.value
    const found: Row[] = []
    for (let row; start + found.length < end && (row = rowAt(start + found.length)) !== undefined;)
      found.push(row)
    return found
  })
  const loaded = stableComputed(() => loader.value.loaded())

  return {
    get loader() {
      return loader.value
    },
    get reading() {
      return reading.value
    },
    get offset() {
      return page.value?.skip ?? 0
    },
    get loading() {
      return loader.value.loading || (isDue.value && !loader.value.ready && !loader.value.error)
    },
    get error() {
      return loader.value.error
    },
    get total() {
      return shown().total
    },
    get stale() {
      return !!stale.value
    },
    get count() {
      return count.value
    },
    get rows() {
      return rows.value
    },
    get hasMore() {
      const { ready, total, length } = loader.value
      const reached = page.value || !input.range() ? range.value.end : length
      return ready && (total === undefined ? length >= reached : total > reached)
    },
    get loaded() {
      return loaded.value
    },
    rowAt,
    retry: () => loader.value.retry(),
    refresh: () => loader.value.refresh(),
    start,
    pause() {
      isStarted = false
      replace(open())
    },
    renderOnServer() {
      const parcel = useHandOver(settings.ssr, loadOnServer)
      if (parcel && sameJson(parcel.query, query.value)) replace(open(parcel))
    },
  }
}
