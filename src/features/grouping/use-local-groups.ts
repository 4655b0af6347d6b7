import { computed, nextTick, onScopeDispose, shallowRef, watch } from 'vue'
import { extended, withGetters } from '../../composables/extended'
import { emptyRow } from '../../composables/row-source'
import { when } from '../../composables/when'
import { nextTask } from '../../grid-core/rows/read-all-rows'
import { useLocalRows } from '../../grid-core/rows/use-local-rows'
import { useTrackedData, type DataSnapshot } from '../../grid-core/rows/use-tracked-data'
import { catchUp, loadMending } from '../../query/aggregate/catch-up'
import { layOutGroups, type GroupLayout } from '../../query/aggregate/group-layout'
import {
  describeGroup,
  findGroup,
  groupRows,
  rowsOfGroup,
  type GroupModel,
} from '../../query/aggregate/group-model'
import type { Group, GroupPath } from '../../query/aggregate/layout-types'
import { toError } from '../../query/errors'
import { isSameFeed, liveVersionOf } from '../../query/live/delta'
import { isNextVersion } from '../../query/live/next-version'
import { runSliced } from '../../query/work'
import type { GroupedRows, GroupsInput } from './model'

export interface LocalGroups extends GroupedRows {
  /** Reactive. All the rows of a group at once; undefined until they are sorted. */
  heldRowsOf(path: GroupPath): object[] | undefined
  /** Finds groups as they are now, whatever changes later, also those that lie in closed ones. */
  heldGroups(): (path: GroupPath) => Group | undefined
}

/** One grouping of one state of the data. */
interface Run {
  rows: readonly object[]
  model: GroupModel
  /** The filter and sorting that it answers. */
  query: unknown
}

const batchSize = 5000
/** Fewer rows are grouped in the task that asks for it. With more, that task has enough to do with drawing. */
const manyRows = 20_000
/** Long enough for the changes of a frame, which are then drawn in that frame. */
const mendingSliceMs = 12

const rowsAt = ({ rows }: Run, numbers: Uint32Array): object[] =>
  Array.from(numbers, (number) => rows[number] ?? emptyRow)

/** The rows of `data`, grouped in the browser. */
export function useLocalGroups(input: GroupsInput): LocalGroups {
  const { props, query, options, rules, measures, open, mustFinishNow } = input
  // With no query the flat source reads no row. It checks the data, finds rows by key and applies changes.
  const flat = useLocalRows({ ...input, query: shallowRef({}) })
  // A deep ref is followed in the fields that a query names.
  const followed = computed(() => {
    const { filter, sorting = [] } = query.value
    const read = [...rules.value.flatMap((rule) => [rule, rule.sortBy ?? rule]), ...measures.value]
    return {
      filter,
      sorting: [...sorting, ...read.map(({ field }) => ({ field, direction: 'asc' as const }))],
    }
  })
  const isWorking = shallowRef(false)
  /** The work is only to follow live rows, which is no reason to look busy. */
  const isCatchingUp = shallowRef(false)
  // Live rows wait for the work on an earlier version to end, or a steady stream would restart it for ever.
  const data = computed((before?: DataSnapshot) => {
    const now = flat.version as DataSnapshot
    return before && isSameFeed(before.rows, now.rows) && (isWorking.value || isCatchingUp.value)
      ? before
      : now
  })
  const { snapshot, engine, currentEngine } = useTrackedData(() => data.value.rows, {
    query: followed,
    options,
  })

  const latest = shallowRef<Run>()
  /** Counts the levels that the latest model has gained, and its rows. */
  const stage = shallowRef(0)
  const failure = shallowRef<Error>()
  let cancel: (() => void) | undefined
  onScopeDispose(() => cancel?.())

  function run(): void {
    cancel?.()
    isCatchingUp.value = false
    if (liveVersionOf(snapshot.value.rows)) void loadMending()
    const { model, work } = groupRows(
      engine.value,
      {
        ...query.value,
        groupBy: rules.value,
        measures: measures.value,
      },
      open.value.depth,
    )
    latest.value = { rows: snapshot.value.rows, model, query: query.value }
    const noteStage = (): unknown => (stage.value = model.levels.length + (model.order ? 1 : 0))
    function end(error?: Error): void {
      noteStage()
      isWorking.value = false
      failure.value = error
    }
    noteStage()
    failure.value = undefined
    isWorking.value = true
    const isLarge = snapshot.value.rows.length > manyRows && !mustFinishNow.value
    let [slices, levels] = [0, 0]
    // Drawing the first groups takes as long as a task should, so it gets one of its own.
    const publish = (change: () => unknown): unknown =>
      isLarge ? nextTask().then(() => latest.value?.model === model && change()) : change()
    cancel = runSliced(work, {
      // No group can be drawn before a whole level is worked out, so until then the slices are long.
      get sliceMs() {
        if (mustFinishNow.value) return Infinity
        if (!slices++) return isLarge ? 0 : 12
        return layOutGroups(model, open.value).isComplete ? 4 : 16
      },
      onPause() {
        if (model.levels.length > levels) publish(noteStage)
        levels = model.levels.length
      },
      onDone: () => publish(end),
      onError: (error) => end(toError(error)),
    })
  }

  function followRows(from: Run): void {
    const { rows } = snapshot.value
    isCatchingUp.value = true
    cancel = runSliced(catchUp(engine.value, from.model.query, from), {
      sliceMs: mendingSliceMs,
      onDone(model) {
        latest.value = { ...from, rows, model }
        isCatchingUp.value = false
      },
      onError(error) {
        failure.value = toError(error)
        isCatchingUp.value = false
      },
    })
  }

  watch(
    [engine, query, rules, measures],
    ([now, ...asked], [before, ...askedBefore]) => {
      const isSame = asked.every((part, at) => part === askedBefore[at])
      if (isSame && before && isNextVersion(before, now) && !failure.value) followRows(latest.value as Run)
      else run()
    },
    { immediate: true },
  )

  // The groups before stay until all that is open can be drawn, so that new data does not flicker.
  const view = computed((before?: { run: Run; layout: GroupLayout }) => {
    void stage.value
    const next = latest.value as Run
    const layout = layOutGroups(next.model, open.value)
    const isReady = !before?.layout.count || before.run === next || layout.isComplete
    return isReady
      ? { run: next, layout }
      : { run: before.run, layout: layOutGroups(before.run.model, open.value) }
  })
  const shown = computed(() => view.value.run)
  const order = computed(() => view.value.run.model.order)

  async function settled(): Promise<Run> {
    // A change that was just made starts its work in the next flush.
    await nextTick()
    await when(() => !isWorking.value)
    return shown.value
  }

  async function* batchesOf(path: GroupPath, signal?: AbortSignal): AsyncIterable<object[]> {
    const from = await settled()
    const numbers = rowsOfGroup(from.model, path)
    for (let start = 0; numbers && start < numbers.length; start += batchSize) {
      signal?.throwIfAborted()
      yield rowsAt(from, numbers.subarray(start, start + batchSize))
    }
  }

  const state = withGetters(flat, {
    count: () => view.value.layout.count,
    length: () => view.value.layout.count,
    total: () => view.value.run.model.total,
    rules: () => shown.value.model.query.groupBy,
    measures: () => shown.value.model.query.measures,
    busy: () => isWorking.value || !!props.isLoading,
    progress: () => undefined,
    stale: () =>
      shown.value !== latest.value &&
      (shown.value.query !== query.value || shown.value.model.query.groupBy !== rules.value),
    error: () => flat.error ?? failure.value,
    version: () => snapshot.value,
  })
  return extended(state, {
    currentEngine,
    rowAt(position) {
      const number = view.value.layout.rowAt(position)
      return number === undefined ? undefined : (shown.value.rows[number] ?? emptyRow)
    },
    groupAt: (position) => view.value.layout.groupAt(position),
    groupsAbove: (position) => view.value.layout.groupsAbove(position),
    find: (path) => view.value.layout.find(path),
    heldGroups() {
      const { model } = shown.value
      return (path) => {
        const ids = findGroup(model, path)
        return ids && describeGroup(model, ids)
      }
    },
    heldRowsOf(path) {
      const numbers = order.value && rowsOfGroup(shown.value.model, path)
      return numbers && rowsAt(shown.value, numbers)
    },
    rowsOf: batchesOf,
    allRows: (signal) => batchesOf([], signal),
    async rowsBetween({ start, end }) {
      const from = await settled()
      const { layout } = view.value
      const runs: object[][] = []
      for (let position = start; position < Math.min(end, layout.count); position++) {
        const group = layout.rowAt(position) === undefined ? undefined : layout.groupsAbove(position).at(-1)
        const numbers = group && rowsOfGroup(from.model, group.path)
        if (!numbers) continue
        const first = group.start + 1
        runs.push(rowsAt(from, numbers.subarray(position - first, end - first)))
        position = group.end - 1
      }
      return runs.flat()
    },
  } satisfies Partial<LocalGroups>)
}
