import { computed, onScopeDispose, shallowRef, watch } from 'vue'
import { cloneJson, sameJson } from '../../query/json'
import type { Key, PrimaryKey } from '../../query/types'
import type { CallContext, DataSource } from '../../sources/types'
import { isServer } from '../environment'
import { extended, withGetters } from '../extended'
import { pageRange, type IndexRange, type PageWindow } from '../ranges'
import { leadingRows } from '../leading-rows'
import { useRowWindow } from '../row-window'
import { stableComputed } from '../stable-computed'
import { useHeldRows } from '../use-held-rows'
import type { CachePool } from './cache-pool'
import type { Need } from './plan-request'
import type { Reading } from './read-source'
import { createRowLoader, type Answer, type LoaderOptions, type RowLoader } from './row-loader'
import type { RemoteMode, RemoteQuery, RemoteSettings, RemoteView } from './types'
import { useSsrPayload } from './use-ssr-payload'

/** All of it is reactive. */
export interface FeedInput<Row> {
  source(): DataSource<Row, PrimaryKey>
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

  /** The positions that a loader's rows take up: those of a page, or all of them. */
  function spanOf({ ready, total, length }: RowLoader<Row>, onPage: PageWindow | undefined): IndexRange {
    if (!ready) return pageRange(onPage, 0)
    if (onPage || (mode === 'virtual' && total !== undefined)) return pageRange(onPage, total ?? Infinity)
    // One position stands for the rows to come.
    return { start: 0, end: Math.min(length + 1, total ?? Infinity) }
  }

  // A new query resets `range` and `page` at once. This is where the view was when the loader last heard of it.
  const viewed = shallowRef({ start: range.value.start, page: page.value })
  const { shown, stale, drop } = useHeldRows(
    () => ({ loader: loader.value, span: spanOf(loader.value, page.value) }),
    () => loader.value.ready,
    {
      keep: () => ({
        loader: loader.value,
        span: { ...spanOf(loader.value, viewed.value.page), start: viewed.value.start },
      }),
    },
  )

  watch([reading, range, page], ([now, wanted, onPage], [before, , pageBefore]) => {
    if (now !== before) replace(open())
    viewed.value = { start: wanted.start, page: onPage }
    if (!isStarted) return
    const isTurn = onPage?.take === pageBefore?.take && onPage?.skip !== pageBefore?.skip
    if (now === before) loader.value.want(needOf(wanted, isTurn), !!onPage || !input.range())
    // The view is on its way to the top, and may not have said so yet.
    else loader.value.want(needOf(onPage ? wanted : { start: 0, end: wanted.end - wanted.start }))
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
        counts: false,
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

  const view = useRowWindow(
    () => shown.value.span,
    (position) => shown.value.loader.rowAt(position),
  )
  const rows = computed(() =>
    leadingRows(view.rowAt, page.value || stale.value ? { start: 0, end: view.count } : range.value),
  )
  const loaded = stableComputed(() => loader.value.loaded())

  const state = withGetters(view, {
    loader: () => loader.value,
    reading: () => reading.value,
    offset: () => page.value?.skip ?? 0,
    loading: () => loader.value.loading || (isDue.value && !loader.value.ready && !loader.value.error),
    error: () => loader.value.error,
    total: () => shown.value.loader.total,
    counting: () => loader.value.counting,
    stale: () => stale.value,
    rows: () => rows.value,
    loaded: () => loaded.value,
    hasMore() {
      const { ready, total, length } = loader.value
      const reached = page.value || !input.range() ? range.value.end : length
      return ready && (total === undefined ? length >= reached : total > reached)
    },
  })
  return extended(state, {
    retry: () => loader.value.retry(),
    refresh: () => loader.value.refresh(),
    start,
    pause() {
      isStarted = false
      replace(open())
      drop()
    },
    renderOnServer() {
      const payload = useSsrPayload(settings.ssr, loadOnServer)
      if (payload && sameJson(payload.query, query.value)) replace(open(payload))
    },
  })
}
