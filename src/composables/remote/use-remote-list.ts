import { effectScope, watch } from 'vue'
import { useChunkStore } from '../../stores/chunk'
import { resolvePinia } from '../../stores/pinia'
import type { VirtualAxis } from '../use-virtual-axis'
import type { AnyRemote } from './types'
import type { Feed } from './use-feed'

export interface ListLink {
  axis: VirtualAxis
  storeId: string | undefined
  onCleanup(cleanup: () => void): void
}

/** Loads what a list draws. It lives here so that a list of local items ships none of it. */
export function useRemoteList<Row>(
  remote: AnyRemote<Row>,
  feed: Feed<Row>,
  { axis, storeId, onCleanup }: ListLink,
): void {
  const { start, end, scrollTo } = axis
  const scope = effectScope()
  onCleanup(() => scope.stop())
  scope.run(() => {
    feed.start()
    // Again when stale rows are replaced, or the view would follow them to their places among the new ones.
    watch([() => feed.loader, () => feed.stale, () => feed.offset], () => scrollTo(0))
    watch(
      [start, end],
      () => end.value > start.value && (remote.range = { start: start.value, end: end.value }),
      {
        immediate: true,
      },
    )
    if (storeId !== undefined)
      watch(() => feed.loaded, useChunkStore(storeId, resolvePinia()).setLoaded, { immediate: true })
  })
}
