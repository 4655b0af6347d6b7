import { downloadIcon } from '../../components/icon/tool-paths'
import type { Grid } from '../../grid-core/context'
import type { MenuAction, MenuTarget } from '../../grid-core/feature'
import { valueMenuMessages } from '../../locale/en/value-menu'
import { download } from './download'
import { copy } from './write-rows'

const copyIcon = 'M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3'

export function exportItems(grid: Grid, target: MenuTarget, mayDownload: boolean): MenuAction[] {
  const t = grid.translate(valueMenuMessages)
  const copying = (withHeaders: boolean) => () => grid.problems.attempt(() => copy(grid, target, withHeaders))
  const items: MenuAction[] = []
  if (target.row) {
    items.push(
      { id: 'copy', label: t('menuCopy'), icon: copyIcon, shortcut: 'Control+C', run: copying(false) },
      { id: 'copyWithHeaders', label: t('menuCopyWithHeaders'), run: copying(true) },
    )
  }
  if (mayDownload)
    items.push({ id: 'exportCsv', label: t('menuExportCsv'), icon: downloadIcon, run: () => download(grid) })
  return items
}
