import { provide } from 'vue'
import type { GridFeature } from '../../grid-core/feature'
import { filterMenuKey } from '../../grid-core/filtering/filter-menu-key'
import { excelPropsKey } from './props-key'
import type { ExcelFilterProps } from './types'

/** The menu alone, for a grid that has no headers to open it from. */
export const excelMenu: GridFeature<ExcelFilterProps<object>> = {
  setup(_, props) {
    provide(excelPropsKey, props)
    provide(filterMenuKey, () => import('./ExcelFilterMenu.vue'))
    return {}
  },
}
