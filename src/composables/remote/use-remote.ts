import { nextTick, shallowRef, watch } from 'vue'
import type { PrimaryKey } from '../../query/types'
import { wholeNumber } from '../../query/whole-number'
import { lastPageOf } from '../ranges'
import { createRemote, type SourceInput } from './create-remote'
import { toSettings } from './settings'
import type { Remote, RemoteInfinite, RemoteOptions, RemotePaging, RemotePagingOptions } from './types'

/** Remote rows under a scrollbar that spans them all. Those that come into view are loaded. */
export function useRemoteVirtual<Row, Primary extends PrimaryKey = string>(
  source: SourceInput<Row, Primary>,
  options: RemoteOptions = {},
): Remote<Row, Primary> {
  return createRemote('virtual', source, options).remote
}

/** Remote rows that grow by a chunk whenever their end is near. */
export function useRemoteInfinite<Row, Primary extends PrimaryKey = string>(
  source: SourceInput<Row, Primary>,
  options: RemoteOptions = {},
): RemoteInfinite<Row, Primary> {
  const chunks = shallowRef(1)
  const { chunkSize } = toSettings(options)
  const { remote, feed, checkOwn } = createRemote('infinite', source, options, {
    reach: () => chunks.value * chunkSize,
    onNewQuery: () => (chunks.value = 1),
  })
  async function loadMore(): Promise<void> {
    checkOwn('loadMore')
    feed.start()
    if (feed.error) feed.retry()
    else if (feed.hasMore && !feed.loading) chunks.value = Math.floor(feed.loader.length / chunkSize) + 1
    await nextTick()
    await feed.loader.settled()
  }
  return Object.assign(remote, { loadMore })
}

/** Remote rows, a page at a time. */
export function useRemotePaging<Row, Primary extends PrimaryKey = string>(
  source: SourceInput<Row, Primary>,
  options: RemotePagingOptions = {},
): RemotePaging<Row, Primary> {
  const page = shallowRef(wholeNumber('page', options.page ?? 0, 0))
  const perPage = shallowRef(wholeNumber('perPage', options.perPage ?? 25, 1))
  const { remote, feed, checkOwn } = createRemote('paging', source, options, {
    page: () => ({ skip: page.value * perPage.value, take: perPage.value }),
    onNewQuery: () => (page.value = 0),
  })
  const lastPage = (): number => lastPageOf(feed.loader.total ?? Infinity, perPage.value)
  watch(
    () => !feed.loading && page.value > lastPage(),
    (isPastEnd) => isPastEnd && (page.value = lastPage()),
  )
  const property = (name: string, state: typeof page, least: number): PropertyDescriptor => ({
    enumerable: true,
    get: () => state.value,
    set(value: number) {
      checkOwn(name)
      state.value = wholeNumber(name, value, least)
    },
  })
  return Object.defineProperties(remote as RemotePaging<Row, Primary>, {
    page: property('page', page, 0),
    perPage: property('perPage', perPage, 1),
  })
}
