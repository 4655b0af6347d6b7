import { computed, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { stableComputed } from '../../composables/stable-computed'
import { checkGridQuery } from '../../grid-core/check-query'
import { cloneJson, sameJson } from '../../query/json'
import { emptyTree, pruneFilter } from '../../query/tree'
import type { FilterGroup, FilterRule, QueryColumn, QueryOptions } from '../../query/types'
import { collapseDays, expandDays } from '../../query/whole-day-trees'
import { fromDraft, isEditable, toDraft, type DraftGroup, type DraftNode } from './draft-tree'
import type { FilterSubject } from './subject'

export interface Draft {
  root: Ref<DraftGroup>
  /** The draft as a filter, unfinished rules included. */
  tree: ComputedRef<FilterGroup>
  isChanged: ComputedRef<boolean>
  /** Why the stored filter cannot be shown. */
  mistake: ComputedRef<string | undefined>
  nodeFrom(json: FilterGroup | FilterRule): DraftNode
  /** Drops the changes. */
  reset(): void
  /** Stores the finished rules, unless nothing has changed. Throws and returns as the subject's `apply` does. */
  apply(): boolean
}

/** A working copy of the subject's tree, which starts again when something else changes that tree. */
export function useDraft(subject: () => FilterSubject): Draft {
  let lastId = 0
  const nodeFrom: Draft['nodeFrom'] = (json) => toDraft(json, () => ++lastId)
  const stored = stableComputed(() => cloneJson(subject().tree))
  // A day must still be stored as the whole day if its column goes while the draft is open.
  const seenColumns = new Map<string, QueryColumn>()
  function dayOptions(): QueryOptions {
    const { options } = subject()
    for (const column of options.columns) seenColumns.set(column.field, column)
    return { ...options, columns: [...seenColumns.values()] }
  }
  const load = (): DraftGroup =>
    nodeFrom(isEditable(stored.value) ? collapseDays(stored.value, dayOptions()) : emptyTree()) as DraftGroup

  const root = ref(load()) as Ref<DraftGroup>
  const tree = stableComputed(() => expandDays(fromDraft(root.value) as FilterGroup, dayOptions()))
  const unchanged = shallowRef(tree.value)
  let applied: FilterGroup | undefined

  function reset(): void {
    root.value = load()
    unchanged.value = tree.value
    applied = undefined
  }
  watch(stored, (now) => sameJson(now, applied) || reset())

  const mistake = computed(() => {
    try {
      if (!isEditable(stored.value)) checkGridQuery({ filter: stored.value }, subject().options)
    } catch (error) {
      return (error as Error).message
    }
    return undefined
  })
  const isChanged = computed(() => !!mistake.value || !sameJson(tree.value, unchanged.value))

  function apply(): boolean {
    if (!isChanged.value) return true
    const finished = pruneFilter(tree.value, subject().options) ?? emptyTree()
    if (!subject().apply(finished)) return false
    applied = finished
    unchanged.value = tree.value
    return true
  }

  return { root, tree, isChanged, mistake, nodeFrom, reset, apply }
}
