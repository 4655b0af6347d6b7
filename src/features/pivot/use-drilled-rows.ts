import { shallowRef, watch, type Ref } from 'vue'
import { useRemoteVirtual } from '../../composables/remote'
import type { AnyRemote } from '../../composables/remote/types'
import { usePaced } from '../../composables/use-paced'
import type { Grid } from '../../grid-core/context'
import type { CoreProps } from '../../grid-core/props'
import type { PrimaryKey, FilterGroup } from '../../query/types'
import { runAsync } from '../../query/run-async'
import { joinFilters } from '../../query/tree'
import type { DataSource } from '../../sources/types'

type RowProps = Pick<CoreProps<object>, 'data' | 'remote' | 'isLoading'>

/** The filter goes into the source, so that clearing the dialog's own search cannot bring other rows. */
function narrowed({ source, options }: AnyRemote, filter: FilterGroup): AnyRemote {
  const within = <Asked extends { filter?: FilterGroup }>(query: Asked): Asked => ({
    ...query,
    filter: joinFilters(filter, query.filter),
  })
  const aggregate = source.aggregate?.bind(source)
  const own: DataSource<object, PrimaryKey> = {
    primaryKey: source.primaryKey,
    load: (query, ...rest) => source.load(within(query), ...rest),
    aggregate: aggregate && ((query, ...rest) => aggregate(within(query), ...rest)),
  }
  return useRemoteVirtual(own, { ...options, ssr: false })
}

/** The props that give a grid the rows of one cell. */
export function useDrilledRows({ host, rows, problems }: Grid, filter: FilterGroup): Readonly<Ref<RowProps>> {
  const { remote } = host.props
  if (remote) return shallowRef({ remote: narrowed(remote, filter) })

  const found = shallowRef<RowProps>({ data: [], isLoading: true })
  async function find(signal: AbortSignal): Promise<void> {
    const engine = await rows.value.currentEngine?.()
    if (!engine) return
    const order = await runAsync(engine.order({ filter }), signal)
    const all = engine.rows as readonly object[]
    found.value = { data: order ? Array.from(order, (index) => all[index]) : all }
  }
  watch(
    usePaced(host.props, () => rows.value.version),
    (_now, _before, onCleanup) => {
      const controller = new AbortController()
      onCleanup(() => controller.abort())
      void problems.attempt(() => find(controller.signal))
    },
    { immediate: true },
  )
  return found
}
