import { nextTick, type InjectionKey, type Ref } from 'vue'
import { useAnnouncer } from '../../../composables/use-announcer'
import { useMessages, type Translate } from '../../../composables/use-messages'
import type { GridColumn } from '../../../grid-core/columns/column-types'
import { chipGroupMessages } from '../../../locale/en/chip-groups'
import { chipMessages } from '../../../locale/en/chips'
import { pivotAreaMessages } from '../../../locale/en/pivot-areas'
import { usePivot, type PivotContext } from '../context'
import { chipsIn, idOf, indexOf, moveChip, placedAreas, withoutChip } from './arrangement'
import type { AreaName, Change, FieldChip } from './arrangement'

const messages = { ...chipMessages, ...chipGroupMessages, ...pivotAreaMessages }

const areaNames = {
  fields: 'pivotAreaFields',
  rows: 'pivotAreaRows',
  columns: 'pivotAreaColumns',
  values: 'pivotAreaValues',
} as const

/** What the four areas and their menus share. */
export interface Areas extends PivotContext {
  t: Translate<typeof messages>
  announcement: Readonly<Ref<string>>
  nameOf(area: AreaName): string
  columnOf(chip: FieldChip): GridColumn | undefined
  labelOf(chip: FieldChip): string
  isFiltered(chip: FieldChip): boolean
  find(id: unknown): FieldChip | undefined
  canMove(chip: FieldChip, area: AreaName): boolean
  /** The focus follows the chip, and its new place is announced. */
  move(chip: FieldChip, area: AreaName, index?: number): void
  /** For a chip that has got other settings. */
  update(change: Change): void
  /** The chip's area passes the focus on, and announces it. */
  remove(chip: FieldChip): void
}

export const areasKey: InjectionKey<Areas> = /* @__PURE__ */ Symbol()

export function useAreas(focus: (area: AreaName, id: string) => void): Areas {
  const context = usePivot()
  const { source, fields, pivot, arrange } = context
  const t = useMessages(messages, source.locale)
  const { text: announcement, say } = useAnnouncer()
  const nameOf = (area: AreaName): string => t(areaNames[area])
  const columnOf: Areas['columnOf'] = ({ entry }) => source.columns.find(entry.field)

  function labelOf(chip: FieldChip): string {
    if (chip.area === 'values') return context.valueLabel(chip.entry)
    return chip.area === 'fields' ? columnOf(chip)?.header || chip.entry.field : context.ruleLabel(chip.entry)
  }

  function plan(chip: FieldChip, area: AreaName, index?: number): Change | undefined {
    const column = columnOf(chip)
    return column && moveChip(pivot.value, chip, column, area, index)
  }

  function apply(change: Change, words: string): void {
    void source.problems.attempt(async () => {
      arrange(change.pivot)
      await nextTick()
      focus(change.chip.area, idOf(change.chip))
      say(words)
    })
  }

  return {
    ...context,
    t,
    announcement,
    nameOf,
    columnOf,
    labelOf,
    isFiltered: ({ entry }) => source.filtering.columnFilter(entry.field).operands.length > 0,
    find: (id) =>
      [
        ...placedAreas.flatMap((area) => chipsIn(pivot.value, area)),
        ...fields.value.map(({ field }): FieldChip => ({ area: 'fields', entry: { field } })),
      ].find((chip) => idOf(chip) === id),
    canMove: (chip, area) => !!plan(chip, area),
    move(chip, area, index) {
      const change = plan(chip, area, index)
      if (!change) return
      if (area === 'fields') return apply(change, t('chipRemoved', { label: labelOf(chip) }))
      const place = {
        label: labelOf(change.chip),
        area: nameOf(area),
        position: indexOf(change.pivot, change.chip) + 1,
        count: change.pivot[area].length,
      }
      apply(change, t(chip.area === 'fields' ? 'chipCopied' : 'chipTransferred', place))
    },
    update: (change) => apply(change, labelOf(change.chip)),
    remove: (chip) => void source.problems.attempt(() => arrange(withoutChip(pivot.value, chip))),
  }
}
