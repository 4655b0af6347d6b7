import type { GridColumn } from '../../../grid-core/columns/column-types'
import { bucketName, bucketsFor } from '../../../grid-core/columns/group-text'
import { gridToolMessages } from '../../../locale/en/grid-tools'
import { pivotMenuMessages } from '../../../locale/en/pivot-menu'
import type { Measure } from '../../../query/aggregate/types'
import type { PivotValue } from '../types'
import { canShare, changeChip, hasRule, hasValue, shares, summariesFor, withoutChip } from './arrangement'
import type { RuleChip, ValueChip } from './arrangement'
import { areaIcons, bucketIcon, orderIcon, shareIcon } from './icons'
import type { Areas } from './use-areas'

/** Something that a chip has one of. A choice that would make it the twin of another chip is not among them. */
export interface Setting {
  label: string
  icon: string
  choices: { label: string; isChosen: boolean; run(): void }[]
}

const summaryNames = {
  sum: 'summarySum',
  average: 'summaryAverage',
  min: 'summaryMin',
  max: 'summaryMax',
  count: 'summaryCount',
  distinct: 'pivotMenuDistinct',
} as const

const shareNames = { total: 'pivotMenuOfTotal', row: 'pivotMenuOfRow', column: 'pivotMenuOfColumn' } as const

const sameMeasure = (one?: Measure, other?: Measure): boolean =>
  one?.field === other?.field && one?.summary === other?.summary

export function ruleSettings(areas: Areas, chip: RuleChip, column: GridColumn): Setting[] {
  const { source } = areas
  const t = source.translate(pivotMenuMessages)
  const pivot = areas.pivot.value
  const rule = chip.entry
  const others = withoutChip(pivot, chip)

  const buckets = bucketsFor(source, rule, column)
    .filter((bucket) => !hasRule(others, { ...rule, bucket }))
    .map((bucket) => ({
      label: bucketName(source, column, bucket),
      isChosen: bucket === rule.bucket,
      run: () => areas.update(changeChip(pivot, chip, { bucket })),
    }))

  const measures = [...pivot.values, ...(rule.sortBy ? [rule.sortBy] : [])]
    .map(({ field, summary }) => ({ field, summary }))
    .filter((one, index, all) => index === all.findIndex((other) => sameMeasure(one, other)))
  const orders = [undefined, ...measures].flatMap((sortBy) =>
    [false, true].map((isDescending) => ({
      label: sortBy
        ? t(isDescending ? 'pivotMenuLargest' : 'pivotMenuSmallest', { value: areas.valueLabel(sortBy) })
        : t(isDescending ? 'pivotMenuDescending' : 'pivotMenuAscending'),
      isChosen: sameMeasure(sortBy, rule.sortBy) && isDescending === (rule.direction === 'desc'),
      run: () =>
        areas.update(changeChip(pivot, chip, { sortBy, direction: isDescending ? 'desc' : undefined })),
    })),
  )

  return [
    { label: t('pivotMenuBucket'), icon: bucketIcon, choices: buckets },
    { label: t('pivotMenuOrder'), icon: orderIcon, choices: orders },
  ]
}

export function valueSettings(areas: Areas, chip: ValueChip, column: GridColumn): Setting[] {
  const t = areas.source.translate({ ...gridToolMessages, ...pivotMenuMessages })
  const pivot = areas.pivot.value
  const value = chip.entry
  const others = withoutChip(pivot, chip)
  const isFree = (one: PivotValue) => !hasValue(others, one) && (!one.share || canShare(column, one.summary))
  const run = (next: PivotValue) => () => areas.update(changeChip(pivot, chip, next))

  // A summary that another chip has is offered as a share, which is the usual reason to want it twice.
  const summaries = [...new Set([...summariesFor(column), value.summary])].flatMap((summary) => {
    const next = [value.share, ...shares].map((share) => ({ ...value, summary, share })).find(isFree)
    if (!next) return []
    const share = next.share && next.share !== value.share ? ` (${t(shareNames[next.share])})` : ''
    return { label: t(summaryNames[summary]) + share, isChosen: summary === value.summary, run: run(next) }
  })
  const showings = shares
    .filter((share) => isFree({ ...value, share }))
    .map((share) => ({
      label: t(share ? shareNames[share] : 'pivotMenuNoShare'),
      isChosen: share === value.share,
      run: run({ ...value, share }),
    }))

  return [
    { label: t('pivotMenuSummary'), icon: areaIcons.values, choices: summaries },
    { label: t('pivotMenuShare'), icon: shareIcon, choices: showings },
  ]
}
