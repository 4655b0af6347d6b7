import { copyIcon, downloadIcon } from '../../components/icon/tool-paths'
import type { Grid } from '../../grid-core/context'
import type { MenuAction, MenuTarget } from '../../grid-core/feature'
import { exportMessages } from '../../locale/en/export'
import { valueMenuMessages } from '../../locale/en/value-menu'
import { download, offeredFormats } from './download'
import { copy } from './write-rows'

export function exportItems(grid: Grid, target: MenuTarget): MenuAction[] {
  const t = grid.translate({ ...valueMenuMessages, ...exportMessages })
  const copying = (withHeaders: boolean) => () => grid.problems.attempt(() => copy(grid, target, withHeaders))
  const items: MenuAction[] = []
  if (target.row) {
    items.push(
      { id: 'copy', label: t('menuCopy'), icon: copyIcon, shortcut: 'Control+C', run: copying(false) },
      { id: 'copyWithHeaders', label: t('menuCopyWithHeaders'), run: copying(true) },
    )
  }
  for (const format of offeredFormats(grid)) {
    const [id, label] = format === 'csv' ? ['exportCsv', t('menuExportCsv')] : ['exportXlsx', t('exportXlsx')]
    items.push({ id, label, icon: downloadIcon, run: () => download(grid, format) })
  }
  return items
}
