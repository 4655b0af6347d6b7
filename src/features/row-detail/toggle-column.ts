import { h } from 'vue'
import { chevronEndIcon } from '../../components/icon/tool-paths'
import { WnIcon } from '../../components/icon/WnIcon'
import { useMessages } from '../../composables/use-messages'
import type { Grid } from '../../grid-core/context'
import type { DrawnRow, ServiceColumn } from '../../grid-core/feature'
import { rowDetailMessages } from '../../locale/en/row-detail'
import type { RowDetailStore } from './store'

export const isFirstOfItsName = ({ features }: Grid, column: ServiceColumn): boolean =>
  (features.all('serviceColumn').find(({ name }) => name === column.name) ?? column) === column

/** The cell takes the focus, the keys and the clicks, so the button in it only shows a state. */
export function useToggleColumn(
  grid: Grid,
  store: RowDetailStore,
  isOpen: (row: DrawnRow) => boolean,
  idOf: (index: number) => string,
): ServiceColumn {
  const { host, shown, locale } = grid
  const t = useMessages(rowDetailMessages, locale)
  // A pinned row has its detail at its place in the body.
  const keyToToggle = ({ section, key }: DrawnRow): DrawnRow['key'] => (section === 'body' ? key : undefined)

  const column: ServiceColumn = {
    name: 'detail',
    width: 40,
    isShown: () => !!host.props.primaryKey && isFirstOfItsName(grid, column),
    header: () => h('span', { class: 'wn-visually-hidden' }, t('detailColumn')),
    cell(row) {
      if (keyToToggle(row) === undefined) return undefined
      const attributes = {
        class: 'wn-detail-toggle',
        role: 'button',
        'aria-label': t('detailToggle'),
        'aria-expanded': isOpen(row),
        'aria-controls': isOpen(row) ? idOf(row.index) : undefined,
      }
      return h('span', attributes, [h(WnIcon, { path: chevronEndIcon })])
    },
    activate(place) {
      const row = shown.at(place)
      const key = keyToToggle(row)
      if (key === undefined) return
      if (isOpen(row)) store.close([key])
      else store.open([key])
    },
  }
  return column
}
