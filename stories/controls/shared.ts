import { useRemoteInfinite, useRemotePaging, useRemoteVirtual, type FilterGroup } from 'vue-winnow'
import {
  noopFilterStrategy,
  noopSortStrategy,
  type FilterStrategy,
  type SortStrategy,
} from 'vue-winnow/query'
import type { DataSource } from 'vue-winnow/sources'
import { choice, json, model, number, presets } from './kinds'

export const displayDensity = () => choice(undefined, 'comfortable', 'cosy', 'compact')

export const locale = () => choice('en-US', 'de', 'fr', 'ja', 'ar-EG')

export const timeZone = () => choice('UTC', 'Pacific/Auckland', 'America/Los_Angeles')

/** It is read once, so it is the component's `key` too. Each named store is as it was left; without a name, none is. */
export const storeId = () => choice('first', 'second', undefined)

export const filterTree = (tree: FilterGroup = { operator: 'and', operands: [] }) =>
  model(json<FilterGroup | null>(tree, 'an object or null'))

const opposite: FilterStrategy =
  ({ matches }) =>
  (row) =>
    !matches(row)

export const filterStrategy = () =>
  presets({ 'not set': undefined, 'keep what does not match': opposite, noopFilterStrategy })

const shortestFirst: SortStrategy =
  ({ read, compare }) =>
  (a, b) =>
    String(read(a)).length - String(read(b)).length || compare(a, b)

export const sortStrategy = () =>
  presets({ 'not set': undefined, 'shortest first': shortestFirst, noopSortStrategy })

export const paging = (perPage: number) => ({
  page: model(number(0, 0, 100_000)),
  perPage: model(number(perPage, 1, 1000)),
})

/** One value of each mode. None loads before a component is given it. */
export const remotes = <Row>(source: DataSource<Row>) => ({
  useRemoteVirtual: useRemoteVirtual(source, { immediate: false }),
  useRemoteInfinite: useRemoteInfinite(source, { immediate: false }),
  useRemotePaging: useRemotePaging(source, { immediate: false }),
})
