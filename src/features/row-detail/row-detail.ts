import { computed, h, useId, watch, type Ref, type Slots } from 'vue'
import { bindModel } from '../../composables/bind-model'
import type { DrawnRow, Emit, GridFeature, KeyedRow } from '../../grid-core/feature'
import { missingKeyError } from '../../grid-core/rows/check-keys'
import { checkedPart, isKeyList } from '../../grid-core/saved-state/check-state'
import measureRows from '../../grid-core/view/measure-rows'
import { toKeys } from '../../query/keys'
import { loadModule } from '../../query/load-module'
import type { Key } from '../../query/types'
import DetailRow from './DetailRow.vue'
import { useRowDetailStore } from './store'
import { isFirstOfItsName, useToggleColumn } from './toggle-column'
import type { RowDetailState, WnRowDetailEmits, WnRowDetailProps } from './types'
import { useDetailFocus } from './use-detail-focus'

/** Content of the app's under the rows that are open. The arguments are those of a `WnRowDetail`. */
export function rowDetail(
  props: Readonly<WnRowDetailProps>,
  emit: Emit<WnRowDetailEmits>,
  slots: Readonly<Ref<Slots>>,
): GridFeature {
  return {
    setup(grid, gridProps) {
      measureRows(grid)
      const store = grid.stores.open(useRowDetailStore)
      bindModel<Key[]>({
        prop: () => props.open && toKeys(props.open),
        get: () => store.keys,
        set: store.set,
        emit: (keys) => emit('update:open', keys),
      })
      grid.problems.follow(() => (gridProps.primaryKey ? undefined : missingKeyError('WnRowDetail')))

      const openKeys = computed(() => new Set<Key | undefined>(store.keys))
      const isOpen = (row: DrawnRow): row is DrawnRow & KeyedRow =>
        row.section === 'body' && openKeys.value.has(row.key)

      const idPrefix = useId()
      const idOf = (index: number): string => `${idPrefix}-detail-${index}`

      // The row axis keeps the last row that it scrolled to aligned, and would move the rows above a detail to do so.
      const holdStill = (): void => grid.viewport.rowAxis.scrollPages(0)
      watch(openKeys, holdStill)

      // No reason to throw: while one `WnRowDetail` takes the place of another, both may be there for a moment.
      const toggles = useToggleColumn(grid, store, isOpen, idOf)
      grid.problems.follow(() =>
        isFirstOfItsName(grid, toggles) ? undefined : new Error('A grid takes only one WnRowDetail.'),
      )

      return {
        serviceColumn: toggles,
        decorateRow: (row) => (isOpen(row) ? { attributes: { 'data-detail-open': '' } } : undefined),
        belowRow: (drawn) =>
          isOpen(drawn)
            ? h(DetailRow, {
                id: idOf(drawn.index),
                index: drawn.index,
                rowKey: drawn.key,
                row: drawn.row,
                content: slots.value.default,
              })
            : undefined,
        menuItems: async ({ place, key }) =>
          place.section === 'body' && key !== undefined
            ? (await loadModule(() => import('./menu-items'))).menuItems(grid, store, key)
            : [],
        onKeydown: useDetailFocus(grid, holdStill),
        onKeysChanged: (keyNow) => store.set(store.keys.flatMap(keyNow)),
        state: {
          get: (): RowDetailState => ({ openDetails: store.keys }),
          prepare(state) {
            const keys = checkedPart<Key[]>(state, 'openDetails', isKeyList)
            return () => keys && store.set(keys)
          },
        },
      }
    },
  }
}
