import { bindModel } from '../../composables/bind-model'
import type { GridFeature } from '../../grid-core/feature'
import { missingKeyError } from '../../grid-core/rows/check-keys'
import { checkedPart, isKeyList, shaped } from '../../grid-core/saved-state/check-state'
import { toKeys } from '../../query/keys'
import type { Key } from '../../query/types'
import { usePinnedRowsStore, type PinnedRows, type RowPin } from './store'

/** @category Pinned rows */
export interface PinningProps {
  /** The keys of the rows that stay in view at the top and at the bottom. Bind it with `v-model:pinned-rows`. */
  pinnedRows?: Partial<PinnedRows>
}

/** @category Pinned rows */
export interface PinningEmits {
  /** A row has been pinned or unpinned. */
  'update:pinnedRows': [pinned: PinnedRows]
}

/** @category Pinned rows */
export interface PinningMethods {
  /**
   * Keeps a row in view at the `'top'`, which is the default, or at the `'bottom'`, whatever the filter. The
   * row also keeps its place among the others. `false` unpins it.
   */
  pinRow(key: Key, side?: RowPin): void
}

export interface PinningState {
  pinnedRows: PinnedRows
}

export const pinnedRows: GridFeature<PinningProps, PinningEmits> = {
  setup(grid, props, emit) {
    const { stores, rows, problems, needKey } = grid
    const store = stores.open(usePinnedRowsStore)
    const get = (): PinnedRows => ({ top: store.top, bottom: store.bottom })
    bindModel<PinnedRows>({
      prop: () =>
        props.pinnedRows && {
          top: toKeys(props.pinnedRows.top ?? []),
          bottom: toKeys(props.pinnedRows.bottom ?? []),
        },
      get,
      set: store.set,
      emit: (pinned) => emit('update:pinnedRows', pinned),
    })
    problems.follow(() =>
      !props.primaryKey && store.top.length + store.bottom.length
        ? missingKeyError('Pinning rows')
        : undefined,
    )

    const methods: PinningMethods = {
      pinRow(key, side = 'top') {
        needKey('Pinning rows')
        store.pin(key, side)
      },
    }
    return {
      methods,
      fixedRows: (side) =>
        store[side].flatMap((key) => {
          const row = props.primaryKey && rows.value.rowByKey(key)
          return row ? { key, row } : []
        }),
      onKeysChanged: (keyNow) =>
        store.set({ top: store.top.flatMap(keyNow), bottom: store.bottom.flatMap(keyNow) }),
      state: {
        get: (): PinningState => ({ pinnedRows: get() }),
        prepare(state) {
          const pinned = checkedPart<PinnedRows>(
            state,
            'pinnedRows',
            shaped({ top: isKeyList, bottom: isKeyList }),
          )
          return () => pinned && store.set(pinned)
        },
      },
    }
  },
}
