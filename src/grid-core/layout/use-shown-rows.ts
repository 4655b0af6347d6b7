import { computed, shallowRef, type ShallowRef } from 'vue'
import { toKeys } from '../../query/keys'
import type { Key } from '../../query/types'
import { usePinnedRowsStore, type PinnedRows, type RowPin } from '../../features/pinned-rows/store'
import { bindModel } from '../../composables/bind-model'
import type { GridCore } from '../context'
import type { GridEdits } from '../../features/editing/use-edits'
import { missingKeyError } from '../rows/check-keys'
import type { RowPlace, Section } from './use-sections'

export interface PinMethods {
  /** Keeps a row in view above or below the others, whatever the filter. It keeps its place among them too. */
  pinRow(key: Key, side?: RowPin): void
}

interface KeyedRow {
  key: Key
  row: object
}

/** The rows of each section: the model's, then those waiting to be added, and the pinned ones. No edits are applied. */
export interface ShownRows {
  count(section: 'top' | 'body' | 'bottom'): number
  /** The body's positions on all pages; undefined while that is not known. */
  length(): number | undefined
  rowAt(section: Section, index: number): object | undefined
  keyAt(section: Section, index: number): Key | undefined
  isPinned(key: Key): boolean
  /** Whether a row is one of the model's, which a tree can say more about. */
  isFromModel(place: RowPlace): boolean
  /** Follows the rows that are pinned to the top: one that lost its place while it was being edited. */
  displaced: ShallowRef<KeyedRow[]>
  methods: PinMethods
}

export function useShownRows(
  { host, stores, rows, paging, problems, keyOf, needKey }: GridCore,
  edits: GridEdits,
): ShownRows {
  const { props, emit } = host
  const pins = stores.open(usePinnedRowsStore)
  bindModel<PinnedRows>({
    prop: () =>
      props.pinnedRows && {
        top: toKeys(props.pinnedRows.top ?? []),
        bottom: toKeys(props.pinnedRows.bottom ?? []),
      },
    get: () => ({ top: pins.top, bottom: pins.bottom }),
    set: pins.set,
    emit: (pinned) => emit('update:pinnedRows', pinned),
  })
  problems.follow(() =>
    !props.primaryKey && pins.top.length + pins.bottom.length ? missingKeyError('Pinning rows') : undefined,
  )

  const find = (keys: Key[]): KeyedRow[] =>
    keys.flatMap((key) => {
      const row = props.primaryKey && edits.savedRow(key)
      return row ? { key, row } : []
    })
  const added = computed(() => {
    const page = paging.window.value
    const total = rows.value.pagedTotal
    if (!page || !edits.addedKeys.value.length) return find(edits.addedKeys.value)
    if (total === undefined) return rows.value.hasNextPage ? [] : find(edits.addedKeys.value)
    const [start, end] = [page.skip, page.skip + page.take].map((position) => Math.max(0, position - total))
    return find(edits.addedKeys.value.slice(start, end))
  })
  const displaced = shallowRef<KeyedRow[]>([])
  const others = {
    top: computed(() => [...find(pins.top), ...displaced.value]),
    bottom: computed(() => find(pins.bottom)),
    body: added,
  }

  const isFromModel: ShownRows['isFromModel'] = ({ section, index }) =>
    section === 'body' && index < rows.value.count
  function otherAt(section: Section, index: number): KeyedRow | undefined {
    if (section in others)
      return others[section as keyof typeof others].value[index - (section === 'body' ? rows.value.count : 0)]
  }

  return {
    count: (section) => others[section].value.length + (section === 'body' ? rows.value.count : 0),
    length: () =>
      rows.value.length === undefined ? undefined : rows.value.length + edits.addedKeys.value.length,
    rowAt: (section, index) =>
      isFromModel({ section, index }) ? rows.value.rowAt(index) : otherAt(section, index)?.row,
    keyAt(section, index) {
      if (!props.primaryKey) return undefined
      if (!isFromModel({ section, index })) return otherAt(section, index)?.key
      const row = rows.value.rowAt(index)
      return row && (rows.value.hierarchy?.addedKeyAt(index) ?? keyOf(row))
    },
    isPinned: (key) => pins.top.includes(key) || pins.bottom.includes(key),
    isFromModel,
    displaced,
    methods: {
      pinRow(key, side = 'top') {
        needKey('Pinning rows')
        pins.pin(key, side)
      },
    },
  }
}
