import { sortingMessages } from '../locale/en/sorting'
import type { GridCore } from './context'

export function announceSorting({ sorting, columns, announcer, translate }: GridCore): void {
  const t = translate(sortingMessages)
  const parts = sorting.rules.value.map(({ field, direction }) =>
    t(direction === 'asc' ? 'gridSortedAscending' : 'gridSortedDescending', {
      column: columns.find(field)?.header ?? field,
    }),
  )
  announcer.say(parts.join('. ') || t('gridUnsorted'))
}
