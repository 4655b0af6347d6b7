import { spanOver, type HeaderSpan } from '../../grid-core/columns/header-span'
import type { ColumnPlaces } from '../../grid-core/columns/place-columns'
import type { Attributes } from '../../grid-core/feature'
import type { DeclaredGroup } from './declared-group'

export const section = 'column-groups'

export interface GroupCell {
  key: string
  span: HeaderSpan
  group: DeclaredGroup
  attributes: Attributes
}

/** The headers of one level, for all columns, drawn or not. */
export function groupCells({ all, width }: ColumnPlaces, level: number): GroupCell[] {
  const offsets = [0]
  for (const placed of all) offsets.push(offsets[placed.index] + placed.width)

  const spans: { span: HeaderSpan; group: DeclaredGroup }[] = []
  for (let place = 0; place < all.length; place++) {
    const span = spanOver(all, place, level)
    if (!span?.group) continue
    spans.push({ span, group: span.group })
    place = span.last
  }

  return spans.map(({ span, group }, i) => {
    const { first, last } = span
    const { key, pinned } = all[first]
    const [start, end] = [offsets[first], offsets[last + 1]]
    const [before, after] = [spans[i - 1]?.span, spans[i + 1]?.span]
    const style: Record<string, string> = { width: `${end - start}px` }
    // Pinned cells stay in the flow, where margins stand in for the pinned columns that have no group.
    if (pinned === 'end') {
      style['inset-inline-end'] = `${width - end}px`
      style['margin-inline-start'] = before && all[before.first].pinned === 'end' ? '0px' : 'auto'
      style['margin-inline-end'] = `${(after ? offsets[after.first] : width) - end}px`
    } else {
      style['inset-inline-start'] = `${start}px`
      if (pinned) style['margin-inline-start'] = `${start - (before ? offsets[before.last + 1] : 0)}px`
    }
    const attributes = {
      style,
      'aria-colindex': first + 1,
      'aria-colspan': last - first + 1,
      'data-last': last === all.length - 1 ? '' : undefined,
      'data-pinned': pinned || undefined,
      'data-pin-edge': all[pinned === 'end' ? first : last].attributes['data-pin-edge'],
    }
    return { key, span, group, attributes }
  })
}
