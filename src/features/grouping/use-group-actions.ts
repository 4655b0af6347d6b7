import { watch } from 'vue'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { holdsDates, ruleName } from '../../grid-core/columns/group-text'
import type { PlacedGroup } from '../../query/aggregate/layout-types'
import type { GroupRule } from '../../query/aggregate/types'
import type { Grouping } from './context'
import { nameOfGroup } from './group-name'
import { makeSameGroups, mostLevels } from './store'
import type { GroupPlace } from './use-group-place'

/** What the user does, from whichever control. */
export interface GroupActions {
  /** The rule that grouping by a column would add. Undefined when there is none to add. */
  ruleFor(column: GridColumn): GroupRule | undefined
  /** By default as the innermost level. */
  add(rule: GroupRule, level?: number): void
  replace(rule: GroupRule, changes: Partial<GroupRule>): void
  remove(isRemoved: (rule: GroupRule) => boolean): void
  toggle(group: PlacedGroup): void
  openLevel(level: number): void
  closeLevel(level: number): void
}

export function useGroupActions(grouping: Grouping, place: GroupPlace): GroupActions {
  const { grid, props, store, rules, change, t } = grouping
  const { announcer, sorting, host } = grid

  watch(rules, (now) => {
    const names = now.map((rule) => directedName(grouping, rule)).join('; ')
    announcer.say(now.length ? t('groupingDone', { columns: names }) : t('groupingNone'))
  })

  // Sorting by a grouped column would change nothing on the screen, so its groups follow. Rules that come together with
  // a sorting, as saved ones do, are meant as they are.
  watch([sorting.rules, () => store.rules], ([, stored], [sortedBefore, storedBefore]) => {
    if (stored !== storedBefore) return
    const followed = rules.value.map((rule) => {
      const direction = sorting.directionOf(rule.field)
      const isNew = direction !== sortedBefore.find(({ field }) => field === rule.field)?.direction
      return direction && isNew && !rule.sortBy && direction !== (rule.direction ?? 'asc')
        ? { ...rule, direction }
        : rule
    })
    change(followed)
  })

  return {
    ruleFor(column) {
      const { field, hasValue, multiple, path } = column
      const isOffered = props.fields?.includes(field) ?? true
      if (!isOffered || !hasValue || multiple || (host.props.remote && !path)) return undefined
      if (grouping.obstacle() || rules.value.length >= mostLevels) return undefined
      // Dates are seldom equal, so they start by month, and a further level of them goes by day.
      const choices: GroupRule[] = holdsDates(column)
        ? [
            { field, bucket: 'month' },
            { field, bucket: 'day' },
          ]
        : [{ field }]
      const isUsed = (one: GroupRule): boolean =>
        rules.value.some((rule) => (holdsDates(column) ? makeSameGroups(rule, one) : rule.field === field))
      return choices.find((one) => !isUsed(one))
    },
    add: (rule, level = Infinity) =>
      change([...rules.value.slice(0, level), rule, ...rules.value.slice(level)]),
    replace: (rule, changes) =>
      change(rules.value.map((other) => (makeSameGroups(other, rule) ? { ...other, ...changes } : other))),
    remove: (isRemoved) => change(rules.value.filter((rule) => !isRemoved(rule))),
    toggle({ path, isOpen }) {
      store.toggle(path, !isOpen)
      announcer.say(
        t(isOpen ? 'groupingClosed' : 'groupingOpened', { group: nameOfGroup(grouping, path).text }),
      )
      void place.focusGroup(path)
    },
    openLevel(level) {
      store.openLevel(level)
      announcer.say(t('groupingManyOpened'))
    },
    closeLevel(level) {
      store.closeLevel(level)
      announcer.say(t('groupingManyClosed'))
    },
  }
}

export const directedName = (
  grouping: Grouping,
  rule: GroupRule,
  name: string = ruleName(grouping.grid, rule),
): string => grouping.t(rule.direction === 'desc' ? 'groupingDescending' : 'groupingAscending', { name })
