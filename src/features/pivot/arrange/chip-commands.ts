import { arrowDownIcon, arrowUpIcon, filterIcon } from '../../../components/icon/paths'
import { closeIcon, trashIcon } from '../../../components/icon/tool-paths'
import { excelMessages } from '../../../locale/en/excel'
import { pivotMenuMessages } from '../../../locale/en/pivot-menu'
import { indexOf, placedAreas, type FieldChip } from './arrangement'
import { areaIcons } from './icons'
import type { Areas } from './use-areas'

export interface Command {
  label: string
  icon: string
  run(): void
}

const addNames = {
  rows: 'pivotMenuAddRows',
  columns: 'pivotMenuAddColumns',
  values: 'pivotMenuAddValues',
} as const
const moveNames = {
  rows: 'pivotMenuToRows',
  columns: 'pivotMenuToColumns',
  values: 'pivotMenuToValues',
} as const

/** All that a drag can do with a chip. */
export function moveCommands(areas: Areas, chip: FieldChip): Command[] {
  const t = areas.source.translate(pivotMenuMessages)
  const toAreas = placedAreas
    .filter((area) => area !== chip.area && areas.canMove(chip, area))
    .map((area) => ({
      label: t((chip.area === 'fields' ? addNames : moveNames)[area]),
      icon: areaIcons[area],
      run: () => areas.move(chip, area),
    }))
  if (chip.area === 'fields') return toAreas

  const pivot = areas.pivot.value
  const index = indexOf(pivot, chip)
  const steps = [
    { label: t('pivotMenuEarlier'), icon: arrowUpIcon, to: index - 1 },
    { label: t('pivotMenuLater'), icon: arrowDownIcon, to: index + 1 },
  ]
  return [
    ...toAreas,
    ...steps
      .filter(({ to }) => to in pivot[chip.area])
      .map(({ label, icon, to }) => ({ label, icon, run: () => areas.move(chip, chip.area, to) })),
    { label: areas.t('chipRemove'), icon: trashIcon, run: () => areas.move(chip, 'fields') },
  ]
}

/** A filter that the app has set can be cleared even where the user cannot `open` one. */
export function filterCommands(areas: Areas, chip: FieldChip, open: (() => void) | undefined): Command[] {
  const { translate, filtering } = areas.source
  const t = translate({ ...excelMessages, ...pivotMenuMessages })
  const clear = () => void filtering.setColumnFilter(chip.entry.field, null)
  return [
    ...(open ? [{ label: t('pivotMenuFilter'), icon: filterIcon, run: open }] : []),
    ...(areas.isFiltered(chip) ? [{ label: t('excelClearFilter'), icon: closeIcon, run: clear }] : []),
  ]
}
