import { computed, inject, type ComputedRef } from 'vue'
import { addressLinkKey, type AddressLink } from '../../composables/address-link'
import { bindModel } from '../../composables/bind-model'
import { stableComputed } from '../../composables/stable-computed'
import type { Grid } from '../../grid-core/context'
import type { Emit } from '../../grid-core/feature'
import { checkedPart } from '../../grid-core/saved-state/check-state'
import type { StatePart } from '../../grid-core/saved-state/use-saved-state'
import type { GroupRule } from '../../query/aggregate/types'
import { toError } from '../../query/errors'
import { sameJson } from '../../query/json'
import type { Json, QueryOptions } from '../../query/types'
import { pivotAddress } from './arrange/address'
import { awayFields } from './arrange/away-fields'
import { axes } from './model/table'
import { isPivot, isPivotOpen, isPivotSorting, parsePivot } from './parse-pivot'
import { allClosed, emptyPivot, usePivotStore, type PivotStore } from './store'
import type { Pivot, PivotAxis, PivotEmits, PivotOpen, PivotProps, PivotSortRule } from './types'

/** The store, checked. */
export interface CheckedSettings {
  store: PivotStore
  /** The grid's, with no type for a column whose type is still to be found. */
  options: ComputedRef<QueryOptions>
  pivot: ComputedRef<Pivot>
  open: ComputedRef<Record<PivotAxis, PivotOpen>>
  sorting: ComputedRef<PivotSortRule[]>
  arrange(pivot: Pivot): void
  state: StatePart
}

const openNames = { rows: 'openRows', columns: 'openColumns' } as const

/** The number of leading levels whose groups stay the same. */
function keptLevels(before: GroupRule[], now: GroupRule[]): number {
  const changed = before.findIndex(
    (rule, at) => rule.field !== now[at]?.field || rule.bucket !== now[at].bucket,
  )
  return changed < 0 ? before.length : changed
}

export function useSettings(
  { stores, columns, problems }: Grid,
  props: Readonly<PivotProps>,
  emit: Emit<PivotEmits>,
): CheckedSettings {
  const store = stores.open(usePivotStore)
  bindModel({
    prop: () => props.pivot,
    get: () => store.pivot,
    set: store.setPivot,
    emit: (pivot) => emit('update:pivot', pivot),
  })
  for (const axis of axes) {
    bindModel({
      prop: () => props[openNames[axis]],
      get: () => store.open[axis],
      set: (open) => store.setOpen(axis, open),
      emit: (open) => emit(`update:${openNames[axis]}`, open),
    })
  }
  bindModel({
    prop: () => props.pivotSorting,
    get: () => store.sorting,
    set: store.setSorting,
    emit: (rules) => emit('update:pivotSorting', rules),
  })

  const untyped = stableComputed(() => columns.all.value.flatMap((one) => (one.typeUnknown ? one.field : [])))
  const options = computed(() => {
    const given = columns.options.value as QueryOptions
    const typed = given.columns.map((one) =>
      untyped.value.includes(one.field) ? { ...one, dataType: undefined } : one,
    )
    return { ...given, columns: typed }
  })

  const away = awayFields(columns)
  function check(given: unknown): { pivot?: Pivot; error?: Error } {
    try {
      return { pivot: parsePivot(away.leaveOut(given), options.value) }
    } catch (error) {
      // Until there are rows to tell the columns from, no field can be called a mistake.
      return { error: columns.all.value.length || !isPivot(given) ? toError(error) : undefined }
    }
  }
  const checked = computed((before?: { pivot: Pivot; error?: Error }) => {
    const { pivot, error } = check(store.pivot)
    return { pivot: pivot ?? check(before?.pivot).pivot ?? emptyPivot(), error }
  })
  const pivot = stableComputed(() => checked.value.pivot)
  problems.follow(() => checked.value.error)
  const link = inject<AddressLink | null>(addressLinkKey(stores.id), null)
  link?.add(pivotAddress(store, (given) => check(given).error))

  /** Reports a part of the store that has the wrong shape, and does without it. */
  function shaped<Part>(
    name: string,
    form: string,
    get: () => Part,
    test: (part: unknown) => boolean,
    none: Part,
  ) {
    problems.follow(() => (test(get()) ? undefined : new TypeError(`\`${name}\` must be ${form}.`)))
    return () => (test(get()) ? get() : none)
  }
  const [openRows, openColumns] = axes.map((axis) =>
    shaped(openNames[axis], '{ depth, except }', () => store.open[axis], isPivotOpen, allClosed()),
  )
  const open = computed(() => ({ rows: openRows(), columns: openColumns() }))
  const sorting = computed(
    shaped('pivotSorting', 'a list of { column, value, direction }', () => store.sorting, isPivotSorting, []),
  )

  function arrange(given: Pivot): void {
    const [before, next] = [pivot.value, parsePivot(given, options.value)]
    const lasts = (axis: PivotAxis, path: Json[]): boolean =>
      path.length <= keptLevels(before[axis], next[axis])
    for (const axis of axes) {
      const { depth, except } = open.value[axis]
      store.setOpen(axis, { depth, except: except.filter((path) => lasts(axis, path)) })
    }
    // An order that the user gives a field of the rows would otherwise have no effect.
    const isReordered = next.rows.some((rule) =>
      before.rows.some(
        (old) => old.field === rule.field && old.bucket === rule.bucket && !sameJson(old, rule),
      ),
    )
    const hasColumn = ({ column = [], value }: PivotSortRule): boolean =>
      lasts('columns', column) && (!value || next.values.some((other) => sameJson(other, value)))
    store.setSorting(isReordered ? [] : sorting.value.filter(hasColumn))
    store.setPivot(away.putBack(next, store.pivot))
  }

  const state: StatePart = {
    get: () => ({
      pivot: store.pivot,
      openRows: store.open.rows,
      openColumns: store.open.columns,
      pivotSorting: store.sorting,
    }),
    prepare(saved) {
      const given = checkedPart<Pivot>(saved, 'pivot', isPivot)
      const opened = axes.map((axis) => checkedPart<PivotOpen>(saved, openNames[axis], isPivotOpen))
      const rules = checkedPart<PivotSortRule[]>(saved, 'pivotSorting', isPivotSorting)
      return () => {
        if (given) {
          away.expect(given)
          store.setPivot(given)
        }
        opened.forEach((one, index) => one && store.setOpen(axes[index], one))
        if (rules) store.setSorting(rules)
      }
    },
  }

  return { store, options, pivot, open, sorting, arrange, state }
}
