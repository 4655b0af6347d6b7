import type { RowTicks } from '../../grid-core/feature'
import { groupFilter } from '../../query/aggregate/group-filter'
import type { GroupPath } from '../../query/aggregate/layout-types'
import { sameJson } from '../../query/json'
import { joinFilters } from '../../query/tree'
import type { Key } from '../../query/types'
import type { Grouping } from './context'
import { unordered, type CountedGroup } from './remote/group-reader'

/** With `selectAllMatching`, a large remote group is selected by its filter, and none of its rows is loaded. */
export interface WholeGroups {
  /** The groups that the selection's filter consists of. Undefined for one that was made in another way or view. */
  current(): CountedGroup[] | undefined
  takes(group: CountedGroup): boolean
  /** `isInside` tells the keys of the group's rows, as far as they are listed in the selection. */
  set(group: CountedGroup, isSelected: boolean, isInside: (key: Key) => boolean, event: Event): void
}

/** The filter has to stay within what a server takes. */
const mostGroups = 30

export const liesIn = (path: GroupPath, outer: GroupPath): boolean =>
  sameJson(path.slice(0, outer.length), outer)

export function useWholeGroups({ grid, source }: Grouping, ticks: RowTicks): WholeGroups {
  const { host, query, columns } = grid
  const rules = () => source()?.all.rules.map(unordered) ?? []
  const view = (): unknown[] => [query.value.filter, rules(), ticks.store.matching?.filter]
  let made: { groups: CountedGroup[]; view: unknown[] } | undefined

  const current: WholeGroups['current'] = () => {
    if (!ticks.store.matching) return []
    if (!made || !sameJson(made.view, view())) return undefined
    return made.groups.map((group) => source()?.all.find(group.path) ?? group)
  }

  return {
    current,
    takes({ path, count }) {
      const { remote } = host.props
      const others = current()?.filter((other) => !liesIn(other.path, path))
      if (!remote || !ticks.selectsMatching() || count <= remote.options.batchSize || !others) return false
      // The grid tests its rows against the filter, and such a column may lack the conditions of a range.
      if (rules().some(({ field, bucket }) => bucket && columns.find(field)?.filters?.only)) return false
      // No filter says "but for this group", so one inside a selected group needs its keys.
      return others.length < mostGroups && !others.some((other) => liesIn(path, other.path))
    },
    set(group, isSelected, isInside, event) {
      const { keys, matching } = ticks.store
      const others = current()?.filter((other) => !liesIn(other.path, group.path)) ?? []
      const groups = isSelected ? [...others, group] : others
      const operands = groups.map(({ path }) => groupFilter(rules(), path, columns.options.value))
      const filter = joinFilters(query.value.filter, { operator: 'or', operands })
      const outside = (some: Key[] = []): Key[] => some.filter((key) => !isInside(key))
      ticks.propose(
        new Set(outside(keys)),
        groups.length ? { filter, except: outside(matching?.except) } : null,
        event,
      )
      // The app may have refused the change.
      if (sameJson(ticks.store.matching?.filter, filter)) made = { groups, view: view() }
    },
  }
}
