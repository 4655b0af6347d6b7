import type { GroupPath } from '../../query/aggregate/layout-types'
import type { GroupRule } from '../../query/aggregate/types'
import { cloneJson, sameJson } from '../../query/json'
import { defineStoreFamily, type FamilyStore, type UseStore } from '../../stores/store-family'

/** Only the exceptions are listed, so opening every group adds nothing to it. */
export interface Groups {
  rules: GroupRule[]
  /** The groups of this many levels are open, unless they are in `closed`. */
  openLevels: number
  open: GroupPath[]
  closed: GroupPath[]
}

export interface GroupingActions {
  /** Forgets the paths that lead through a level which is now grouped in another way. */
  setRules(rules: readonly GroupRule[]): void
  /** Replaces the groups that were opened one by one. */
  setOpen(paths: readonly GroupPath[]): void
  toggle(path: GroupPath, isOpen: boolean): void
  /** Opens every group of a level and of those above it. The outermost is 1. */
  openLevel(level: number): void
  /** Closes every group of a level and of those below it. */
  closeLevel(level: number): void
}

export type GroupingStore = FamilyStore<Groups, GroupingActions>

/** As many as a query may have. It stands for all levels, since JSON has no infinity. */
export const mostLevels = 16

/** Rules that make the same groups, in whatever order. They may come from outside, and be anything. */
export const makeSameGroups = (a?: GroupRule, b?: GroupRule): boolean =>
  !!a && !!b && a.field === b.field && a.bucket === b.bucket

export const useGroupingStore: UseStore<GroupingStore> = /* @__PURE__ */ defineStoreFamily<
  Groups,
  GroupingActions
>('grouping', () => ({ rules: [], openLevels: 0, open: [], closed: [] }), {
  setRules(rules) {
    const stillLeads = (path: GroupPath): boolean =>
      path.every((_, level) => makeSameGroups(this.rules?.[level], rules?.[level]))
    // With no rules yet, the paths have come first and wait for theirs.
    if (this.rules?.length) {
      this.open = this.open.filter(stillLeads)
      this.closed = this.closed.filter(stillLeads)
    }
    this.rules = cloneJson(rules) as GroupRule[]
  },
  setOpen(paths) {
    this.open = cloneJson([...paths])
    const opened = new Set(paths.map((path) => JSON.stringify(path)))
    this.closed = this.closed.filter((path) => !opened.has(JSON.stringify(path)))
  },
  toggle(path, isOpen) {
    const isOther = (listed: GroupPath): boolean => !sameJson(listed, path)
    const exception = isOpen === path.length <= this.openLevels ? [] : [[...path]]
    this.open = [...this.open.filter(isOther), ...(isOpen ? exception : [])]
    this.closed = [...this.closed.filter(isOther), ...(isOpen ? [] : exception)]
  },
  openLevel(level) {
    this.openLevels = Math.min(mostLevels, Math.max(this.openLevels, level))
    this.open = this.open.filter(({ length }) => length > level)
    this.closed = this.closed.filter(({ length }) => length > level)
  },
  closeLevel(level) {
    this.openLevels = Math.min(this.openLevels, level - 1)
    this.open = this.open.filter(({ length }) => length < level)
    this.closed = this.closed.filter(({ length }) => length < level)
  },
})
