import { shallowRef, triggerRef } from 'vue'
import type { IndexRange } from '../../../composables/ranges'
import { patched, type Patch } from '../../../composables/remote/patched'
import type { RemoteMode, RemoteSettings, RemoteStatus } from '../../../composables/remote/types'
import type { OpenGroups } from '../../../query/aggregate/layout-types'
import { toError } from '../../../query/errors'
import { outdateSharedRequests } from '../../../sources/shared-requests'
import type { GroupReading } from './group-reader'
import { accept, createLoadedGroups, outdate, trimRows, type Answer, type GroupNode } from './loaded-groups'
import { chunkId, chunksOf, missingChunks, stretchesIn, type Chunk, type Stretch } from './needs'
import { chunkRequests, totalRequest, type Request } from './plan-requests'
import { blocksAt, layOut, type RemoteLayout } from './remote-layout'

/** The groups of one query, and the rows of those in view. What it tells is reactive. */
export interface GroupLoader extends RemoteStatus {
  readonly reading: GroupReading
  /** Undefined until a first screen is loaded. */
  readonly layout: RemoteLayout | undefined
  rowIn(node: GroupNode, place: number): object | undefined
  heldRows(): object[]
  /** Says what is in view. A jump away from what is loaded is debounced, unless `now` is set. */
  want(range: IndexRange, open: OpenGroups, now?: boolean): void
  /** What some positions show, once the groups among them are loaded. */
  stretchesAt(range: IndexRange): Promise<Stretch[]>
  /** Replaces each row that is held, or is on its way. */
  patch(change: (row: object) => object): void
  /** Resolves once nothing in view is awaited. */
  settled(): Promise<void>
  /** Aborts for good. What is loaded can still be read. */
  stop(): void
}

export interface GroupLoaderOptions {
  mode: RemoteMode
  settings: RemoteSettings
  /** Answers to start from, such as those that a server rendered. */
  answers?: readonly Answer[]
  onAnswer?(answer: Answer): void
}

/** What is missing for some positions. `ids` name its parts. */
interface Lack {
  totals: (number | 'count')[]
  chunks: Chunk[]
  ids: string[]
}

/** As many as a browser sends to one host at a time. */
const mostRequests = 6

/** Loads in rounds, from the top level down. The answers of a round are shown together. */
export function createGroupLoader(
  reading: GroupReading,
  { mode, settings, answers = [], onAnswer }: GroupLoaderOptions,
): GroupLoader {
  const { chunkSize } = settings
  const growBy = mode === 'infinite' ? chunkSize : undefined
  const loaded = createLoadedGroups()
  const shown = shallowRef<{ layout: RemoteLayout; total: number | undefined }>()
  const loading = shallowRef(false)
  const error = shallowRef<Error>()
  const waiting: (() => void)[] = []
  const lifetime = new AbortController()
  let view: IndexRange = { start: 0, end: 0 }
  let open: OpenGroups = { depth: 0, open: [], closed: [] }
  let layout = layOut(loaded, reading.rules.length, open, growBy)
  let round: { ids: Set<string>; controller: AbortController; patches: Patch<object>[] } | undefined
  let failure: { ids: Set<string>; error: Error } | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  /** A first screen or a refresh is shown only when it is whole. */
  let holdsBack = true

  function layOutAnew(): void {
    layout = layOut(loaded, reading.rules.length, open, growBy)
  }

  function stretchesOf({ start, end }: IndexRange): Stretch[] {
    // The view of a list that has become shorter is about to move up.
    const first = Math.max(0, start < layout.root.end ? start : layout.root.end - (end - start))
    return stretchesIn(layout, { start: first, end: Math.max(end, first + 1) })
  }
  function aroundView(share = 1 / 2): IndexRange {
    const margin = settings.prefetch && !holdsBack ? Math.floor(chunkSize * share) : 0
    return { start: Math.max(0, view.start - margin), end: view.end + margin }
  }

  function lackIn(range: IndexRange): Lack {
    const levels = Array.from({ length: growBy ? 0 : layout.shownLevels - 1 }, (_, above) => above + 1)
    const totals = (['count', ...levels] as const).filter((name) => !loaded.freshTotals.has(name))
    const { root } = loaded
    const chunks =
      root.total || root.fresh.size
        ? missingChunks(stretchesOf(range), chunkSize)
        : [{ node: root, isRows: false, index: 0 }]
    return { totals, chunks, ids: [...totals.map(String), ...chunks.map(chunkId)] }
  }

  function trimTo(size: number): void {
    const needed = new Set(
      stretchesOf(aroundView()).flatMap((stretch) => chunksOf(stretch, chunkSize).map(chunkId)),
    )
    trimRows(loaded, size, (node, index) => needed.has(chunkId({ node, index })))
  }

  async function send(
    requests: Request[],
    signal: AbortSignal,
    patches: Patch<object>[] = [],
  ): Promise<void> {
    const results = await Promise.all(requests.slice(0, mostRequests).map((request) => request(signal)))
    signal.throwIfAborted()
    for (const answer of results.flat()) {
      if (answer.kind === 'rows') answer.rows = answer.rows.map((row) => patched(row, patches))
      accept(loaded, answer, chunkSize)
      onAnswer?.(answer)
    }
    layOutAnew()
    trimTo(settings.cacheSize)
  }

  async function sendRound({ totals, chunks, ids }: Lack): Promise<void> {
    const own = (round = { ids: new Set(ids), controller: new AbortController(), patches: [] })
    const requests = [
      ...chunkRequests(reading, chunks, chunkSize),
      ...totals.map((name) => totalRequest(reading, name)),
    ]
    try {
      await send(requests, own.controller.signal, own.patches)
    } catch (thrown) {
      if (round === own) failure = { ids: own.ids, error: toError(thrown) }
    }
    if (round !== own) return
    abort()
    proceed()
  }

  function proceed(): void {
    const isStopped = lifetime.signal.aborted
    const inView = lackIn(view)
    const lacks = inView.ids.length > 0
    holdsBack &&= lacks
    if (!holdsBack || (failure && shown.value)) show()
    if (!isStopped && !failure && !round && !timer) {
      // Loading goes further than what sets it off, or steady scrolling would ask for each group by itself.
      if (lacks || lackIn(aroundView(1 / 5)).ids.length) void sendRound(lackIn(aroundView()))
    }
    // Nobody is told of a failure to load ahead until those rows are in view.
    error.value = lacks ? failure?.error : undefined
    loading.value = lacks && !isStopped && !failure
    if (!loading.value) for (const resolve of waiting.splice(0)) resolve()
  }

  function show(): void {
    if (shown.value?.layout !== layout) shown.value = { layout, total: loaded.rowCount }
  }
  function abort(): void {
    round?.controller.abort()
    round = undefined
  }
  function stopTimer(): void {
    clearTimeout(timer)
    timer = undefined
  }
  const settled = (): Promise<void> =>
    new Promise((resolve) => (loading.value ? waiting.push(resolve) : resolve()))
  /** Whether a line at an edge of the view is loaded, as one is unless the view has jumped. */
  const isNearLoaded = (): boolean =>
    [view.start - 1, view.start, view.end].some((position) => {
      const block = blocksAt(layout, position).at(-1)
      const place = position - (block?.start ?? 0) - 1
      return block && (place < 0 || block.node.rows.has(Math.floor(place / chunkSize)))
    })

  for (const answer of answers) accept(loaded, answer, chunkSize)

  return {
    reading,
    get layout() {
      return shown.value?.layout
    },
    get total() {
      return shown.value?.total
    },
    get loading() {
      return loading.value
    },
    get error() {
      return error.value
    },
    rowIn: (node, place) => (
      void shown.value,
      node.rows.get(Math.floor(place / chunkSize))?.[place % chunkSize]
    ),
    heldRows: () => (void shown.value, [...loaded.holders].flatMap(({ rows }) => [...rows.values()].flat())),
    settled,
    want(range, nextOpen, now) {
      const isToggled = nextOpen !== open
      view = range
      open = nextOpen
      if (isToggled) layOutAnew()
      if (isToggled && shown.value) show()
      const { ids } = lackIn(view)
      const awaits = (asked: Set<string>): boolean => !ids.length || ids.some((id) => asked.has(id))
      if (failure && !awaits(failure.ids)) failure = undefined
      if (round && !awaits(round.ids)) abort()
      stopTimer()
      if (!now && !round && ids.length && !(shown.value && (isToggled || isNearLoaded()))) {
        timer = setTimeout(() => {
          stopTimer()
          proceed()
        }, settings.debounce)
      }
      proceed()
    },
    async stretchesAt(range) {
      for (;;) {
        const stretches = stretchesIn(layout, range)
        const chunks = missingChunks(stretches, chunkSize).filter(({ isRows }) => !isRows)
        if (!chunks.length) return stretches
        await send(chunkRequests(reading, chunks, chunkSize), lifetime.signal)
        proceed()
      }
    },
    retry() {
      failure = undefined
      stopTimer()
      proceed()
    },
    refresh() {
      outdateSharedRequests()
      abort()
      stopTimer()
      outdate(loaded)
      // An old row out of view may by now be in another group too.
      trimTo(0)
      failure = undefined
      holdsBack = true
      proceed()
      return settled()
    },
    patch(change) {
      round?.patches.push(change)
      for (const { rows } of loaded.holders)
        for (const [index, chunk] of rows) rows.set(index, chunk.map(change))
      triggerRef(shown)
    },
    stop() {
      lifetime.abort()
      abort()
      stopTimer()
      proceed()
    },
  }
}
