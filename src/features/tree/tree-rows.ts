import { computed, shallowRef } from 'vue'
import { checkRemote } from '../../composables/remote/check-remote'
import { useLocale } from '../../composables/use-locale'
import { useMessages } from '../../composables/use-messages'
import type { RowKind } from '../../grid-core/host'
import { treeMessages } from '../../locale/en/tree'
import { flatten } from '../../query/hierarchy/flatten'
import { finish } from '../../query/work'
import type { TreeEmit, TreeProps } from './props'
import { useExpansion } from './use-expansion'
import { useLocalTree } from './use-local-tree'
import { useRemoteTree } from './use-remote-tree'
import { useTreeRows } from './use-tree-rows'

/** The rows of a tree, from `data` or from a server. */
export function treeRows(props: TreeProps, emit: TreeEmit): RowKind {
  const t = useMessages(
    treeMessages,
    useLocale(() => props.locale),
  )
  const everyRow = shallowRef<readonly object[]>()
  // Columns are set up before the hierarchy, and a large one takes a while.
  const firstRows = computed(() => {
    try {
      return finish(flatten(props.data ?? [], props, 2000)).rows
    } catch {
      // The hierarchy reports the mistake.
      return undefined
    }
  })

  return {
    role: 'treegrid',
    rowsDependOn: () => [props.remote],
    alwaysPaged: () => props.remote?.mode === 'paging',
    sample() {
      if (!props.childDataKey || !props.data) return undefined
      return everyRow.value?.length ? everyRow.value : firstRows.value
    },
    useRows(given) {
      const input = { ...given, props }
      const expansion = useExpansion(input, emit)
      const model = props.remote
        ? useRemoteTree(checkRemote(props.remote), input, expansion)
        : useLocalTree(input, expansion, everyRow)
      return useTreeRows(input, model, expansion, { emit, t })
    },
  }
}
