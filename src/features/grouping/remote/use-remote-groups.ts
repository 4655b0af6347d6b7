import { computed, nextTick, onScopeDispose, shallowRef, watch } from 'vue'
import { isServer } from '../../../composables/environment'
import { extended, withGetters } from '../../../composables/extended'
import { leadingRows } from '../../../composables/leading-rows'
import type { IndexRange } from '../../../composables/ranges'
import { explainRefusal } from '../../../composables/remote/explain-refusal'
import type { AnyRemote, RowHolder } from '../../../composables/remote/types'
import { useRemoteRows } from '../../../composables/remote/use-remote-rows'
import { useSsrPayload } from '../../../composables/remote/use-ssr-payload'
import type { GroupPath, PlacedGroup } from '../../../query/aggregate/layout-types'
import { sameJson } from '../../../query/json'
import { loadModule } from '../../../query/load-module'
import { fieldsOf, rulesOf } from '../../../query/tree'
import { withValues } from '../../../sources/apply-changes'
import type { CallContext, Change } from '../../../sources/types'
import type { GroupedRows, GroupsInput } from '../model'
import { createGroupLoader, type GroupLoader, type GroupLoaderOptions } from './group-loader'
import { readLeaves, readRowsOf, readWholeGroup, type CountedGroup, type GroupReading } from './group-reader'
import type { Answer } from './loaded-groups'
import { blocksAt, findBlock, type Block } from './remote-layout'

const unaborted = (): AbortSignal => new AbortController().signal

function toGroup({ path, count, values, place, siblings, isOpen, start, end }: Block): PlacedGroup {
  return { path, count, values, place, siblings, isOpen, start, end }
}

/** The rows at some positions: those that are held, and the others from the source, small groups together. */
async function readBetween(loader: GroupLoader, range: IndexRange): Promise<object[]> {
  const { reading } = loader
  const signal = unaborted()
  const parts: object[][] = []
  const whole: CountedGroup[] = []
  async function readWhole(): Promise<void> {
    for await (const rows of readLeaves(reading, whole.splice(0), signal)) parts.push(rows)
  }
  for (const { node, isRows, start, end } of await loader.stretchesAt(range)) {
    if (!isRows) continue
    const held = leadingRows((place) => loader.rowIn(node, place), { start, end })
    const isHeld = held.length === end - start
    if (!isHeld && end - start === node.count) whole.push(node)
    else {
      await readWhole()
      parts.push(isHeld ? held : await readRowsOf(reading, node.path, { start, end }, signal))
    }
  }
  await readWhole()
  return parts.flat()
}

/** Groups from a source: their headers come from `aggregate`, and their rows from `load`. */
export function useRemoteGroups(remote: AnyRemote, input: GroupsInput): GroupedRows {
  const { props, query, options, range, rules, measures, open, keyOf } = input
  const { mode, options: settings } = remote
  // The flat source loads only its first rows, to tell columns and types from. It saves, and finds rows by key.
  const flat = useRemoteRows(
    withGetters(remote, {
      mode: () => 'virtual' as const,
      connect: () => ({ ...remote.connect, drive() {} }),
    }),
    { ...input, query: shallowRef({}), range: shallowRef({ start: 0, end: 1 }) },
  )

  // The zone changes after hydration, which must not load the groups again unless they depend on it.
  const timeZone = computed(() => {
    const { filter } = query.value
    const fields = [...rules.value, ...(filter ? rulesOf(filter) : [])].map(({ field }) => field)
    const { columns, timeZone } = options.value
    const isDate = columns.some(
      ({ field, dataType }) => fields.includes(field) && dataType?.startsWith('date'),
    )
    return isDate ? timeZone : undefined
  })
  const reading = computed<GroupReading>(() => ({
    source: remote.source,
    query: query.value,
    context: { timeZone: timeZone.value },
    rules: rules.value,
    measures: measures.value,
    options: () => options.value,
    batchSize: settings.batchSize,
  }))
  const loaderOf = (from: GroupReading, more?: Partial<GroupLoaderOptions>): GroupLoader =>
    createGroupLoader(from, { mode, settings, ...more })

  const asked = (): unknown => [query.value, rules.value, measures.value]
  async function loadOnServer(
    server: CallContext,
  ): Promise<{ asked: unknown; answers: Answer[] } | undefined> {
    const answers: Answer[] = []
    const trial = loaderOf(
      { ...reading.value, context: { ...reading.value.context, ...server } },
      { settings: { ...settings, prefetch: false }, onAnswer: (answer) => answers.push(answer) },
    )
    trial.want(range.value, open.value, true)
    await trial.settled()
    if (trial.error)
      return void console.warn(
        `[vue-winnow] The groups are left for the browser to load: ${trial.error.message}`,
      )
    latest.value = trial
    return { asked: JSON.parse(JSON.stringify(asked())), answers }
  }
  const payload = useSsrPayload(settings.ssr, loadOnServer)
  const isServed = payload && sameJson(payload.asked, JSON.parse(JSON.stringify(asked())))
  const latest = shallowRef(loaderOf(reading.value, { answers: isServed ? payload.answers : [] }))
  /** The groups before stay on show until a screen of the new ones is there. */
  const held = shallowRef<GroupLoader>()
  const shown = (): GroupLoader => (latest.value.layout ? latest.value : (held.value ?? latest.value))

  if (!isServer()) latest.value.want(range.value, open.value, true)
  watch([reading, range, open], ([now], [before]) => {
    if (now !== before) {
      held.value = shown()
      latest.value.stop()
      latest.value = loaderOf(now)
    }
    // Only typing and scrolling come in bursts.
    const isAtOnce = now === before ? mode === 'paging' && !!latest.value.layout : now.query === before.query
    latest.value.want(range.value, open.value, isAtOnce)
  })
  watch(
    () => latest.value.layout,
    (layout) => layout && (held.value = undefined),
  )
  onScopeDispose(() => latest.value.stop())

  function blocks(position: number): Block[] {
    const { layout } = shown()
    return layout ? blocksAt(layout, position) : []
  }
  function rowAt(position: number): object | undefined {
    const block = blocks(position).at(shown().reading.rules.length - 1)
    return block && position > block.start ? shown().rowIn(block.node, position - block.start - 1) : undefined
  }
  const heldByKey = computed(
    () =>
      new Map(
        shown()
          .heldRows()
          .map((row) => [keyOf(row), row]),
      ),
  )

  const failure = computed(() => {
    const cause = latest.value.error
    return cause && explainRefusal(cause, query.value, options.value.columns)
  })
  const error = (): Error | undefined => failure.value ?? flat.error
  function retry(): void {
    latest.value.retry()
    flat.retry?.()
  }
  async function refresh(): Promise<void> {
    await Promise.all([flat.refresh(), latest.value.refresh()])
  }
  async function save(changes: Change<object>[]): Promise<void> {
    await flat.save?.(changes)
    await latest.value.refresh()
    if (!latest.value.error) return
    // The changes are stored all the same, so the rows must not go back to what they were.
    const updates = new Map<unknown, Change<object>>(changes.map((change) => [change.key, change]))
    shown().patch((row) => {
      const change = updates.get(keyOf(row))
      return change?.type === 'update' ? withValues(row, change.values) : row
    })
  }
  async function* batchesOf(path: GroupPath, signal = unaborted()): AsyncIterable<object[]> {
    yield* readWholeGroup(path.length ? shown().reading : reading.value, path, signal)
  }

  const status = {
    count: () => shown().layout?.root.end ?? 0,
    total: () => shown().total,
    stale: () => shown() !== latest.value && !!shown().layout,
    error,
  }
  const busy = (): boolean => latest.value.loading || (!latest.value.layout && !latest.value.error)
  const rows = () => shown().heldRows()
  const holding: Pick<RowHolder<object>, 'arrangedBy' | 'patchRows'> = {
    arrangedBy() {
      // The totals of a group come with it.
      const named = [...rules.value.flatMap((rule) => [rule, rule.sortBy ?? rule]), ...measures.value]
      const { filter, sorting = [] } = query.value
      return { primaryKey: props.primaryKey, fields: fieldsOf(filter, [...sorting, ...named]) }
    },
    patchRows(change) {
      flat.patchRows(change)
      latest.value.patch(change)
    },
  }
  remote.connect.drive(withGetters({ ...holding, retry, refresh, rowAt }, { ...status, rows, loading: busy }))

  const length = (): number | undefined => shown().layout?.root.end
  const state = withGetters(flat, {
    ...status,
    busy,
    length,
    pagedTotal: length,
    rules: () => shown().reading.rules,
    measures: () => shown().reading.measures,
    retry: () => error() && retry,
    save: () => flat.save && save,
  })
  return extended(state, {
    refresh,
    rowAt,
    groupAt(position) {
      const block = blocks(position).at(-1)
      return block?.start === position ? toGroup(block) : undefined
    },
    groupsAbove: (position) =>
      blocks(position)
        .filter(({ start }) => start < position)
        .map(toGroup),
    find(path) {
      const { layout } = shown()
      const block = layout && findBlock(layout, path)
      return block && toGroup(block)
    },
    rowByKey: (key) => flat.rowByKey(key, heldByKey.value.get(key)),
    rowsOf: batchesOf,
    allRows: (signal) => batchesOf([], signal),
    async rowsBetween(between) {
      // A change that was just made starts its loading in the next flush.
      await nextTick()
      await latest.value.settled()
      if (!latest.value.layout && latest.value.error) throw latest.value.error
      return readBetween(latest.value, between)
    },
    async matchingRowsByKey(keys) {
      const { readMatching } = await loadModule(() => import('../../../composables/remote/grid-reads'))
      return readMatching(reading.value, props.primaryKey, keys, options.value, settings.batchSize)
    },
  } satisfies Partial<GroupedRows>)
}
