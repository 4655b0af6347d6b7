// Groups as objects, which rows can join and leave. A model's typed arrays are quicker to make, but cannot change.
import { itemsOf, labelReader } from '../../items'
import type { QueryOptions } from '../../types'
import { valueReader } from '../../values'
import { forEachIndex, type Work } from '../../work'
import { keyReader, keyType, type KeyReader, type KeyType, type Value } from '../group-key'
import type { GroupModel } from '../group-model'
import { measuredColumns, type FigureReader, type MeasuredColumn } from '../measured-columns'
import {
  continueTotal,
  emptyTotal,
  mapKey,
  type addValue,
  type Needs,
  type RunningTotal,
} from '../running-total'
import type { GroupRule, Measure } from '../types'

export interface GroupNode {
  key: Value
  count: number
  /** One for each measured column of its level. */
  totals: RunningTotal[]
  /** One for each measure, and last the one that it is sorted by. Models share it, so it is replaced and never changed. */
  figures: Value[]
  /** In the order shown, but for new ones, which wait at the end. Missing at the last level. */
  children: GroupNode[] | undefined
  byKey: Map<Value, GroupNode> | undefined
  /** Its rows in the `order` of the last model. */
  start: number
  end: number
  /** Rows have joined or left it since the last model. */
  isChanged: boolean
  /** It has gained a child since then. */
  hasGrown: boolean
}

export interface ColumnCounter {
  needs: Needs
  /** Adds a row's values to a total, or removes them. */
  count(total: RunningTotal, row: unknown, change: typeof addValue): void
}

/** How the groups of one rule are told apart, added up and ordered. */
export interface LevelReader {
  rule: GroupRule
  type: KeyType
  keyOf(row: unknown): Value
  columns: ColumnCounter[]
  figures: FigureReader[]
  /** The order shown. */
  compare(a: GroupNode, b: GroupNode): number
}

function columnCounter(
  { reader: { column, cellOf, coarse, fine }, needs }: MeasuredColumn,
  options: QueryOptions,
): ColumnCounter {
  const toValue = valueReader(column, options)
  function countCell(total: RunningTotal, cell: unknown, change: typeof addValue): void {
    const value = toValue(cell)
    if (value !== null) change(total, value, needs, needs.distinct ? fine(coarse(cell) ?? value) : value)
  }
  return {
    needs,
    count(total, row, change) {
      if (!column.multiple) return countCell(total, cellOf(row), change)
      for (const item of itemsOf(cellOf(row))) countCell(total, item, change)
    },
  }
}

/** A lookup goes by label. */
function keyComparer(
  { bucket }: GroupRule,
  { column, type }: KeyReader,
  options: QueryOptions,
): KeyType['compare'] {
  if (bucket || !column.options?.length) return type.compare
  const [labelOf, text] = [labelReader(column.options), keyType('string', options)]
  const label = (key: Value): Value =>
    key === null ? null : labelOf(type.spell(key)) || String(type.spell(key))
  return (a, b) => text.compare(label(a), label(b)) || type.compare(a, b)
}

export function levelReader(
  rule: GroupRule,
  measures: readonly Measure[],
  options: QueryOptions,
): LevelReader {
  const reader = keyReader(rule, options)
  const { type, cellOf, coarse, fine } = reader
  const { columns, figures } = measuredColumns([...measures, ...(rule.sortBy ? [rule.sortBy] : [])], options)
  const compareKeys = keyComparer(rule, reader, options)
  const last = measures.length
  const sign = rule.direction === 'desc' ? -1 : 1
  return {
    rule,
    type,
    keyOf(row) {
      const value = coarse(cellOf(row))
      return value === null ? null : fine(value)
    },
    columns: columns.map((column) => columnCounter(column, options)),
    figures,
    compare: (a, b) =>
      sign * (figures.at(last)?.type.compare(a.figures[last], b.figures[last]) || compareKeys(a.key, b.key)),
  }
}

function newNode(key: Value, totals: RunningTotal[], start = 0, end = 0): GroupNode {
  return {
    key,
    count: end - start,
    totals,
    figures: [],
    children: undefined,
    byKey: undefined,
    start,
    end,
    isChanged: false,
    hasGrown: false,
  }
}

function adopt(parent: GroupNode, child: GroupNode): GroupNode {
  ;(parent.children ??= []).push(child)
  ;(parent.byKey ??= new Map()).set(mapKey(child.key), child)
  return child
}

/** The tree of a model that was worked out afresh. Undefined for any other, which has no totals to go on from. */
export function* treeOf(model: GroupModel, readers: readonly LevelReader[]): Work<GroupNode | undefined> {
  const root = newNode(null, [], 0, model.total)
  let parents = [root]
  for (const [depth, { firsts, starts, keyOf, totalsOf }] of model.levels.entries()) {
    if (!totalsOf) return undefined
    const { type, figures } = readers[depth]
    const nodes: GroupNode[] = []
    let parent = 0
    yield* forEachIndex(starts.length - 1, (group) => {
      while (firsts[parent + 1] <= group) parent++
      const totals = totalsOf(group).map(continueTotal)
      const node = newNode(type.parse(keyOf(group)) ?? null, totals, starts[group], starts[group + 1])
      node.figures = figures.map(({ column, of }) => of(totals[column]))
      nodes.push(adopt(parents[parent], node))
    })
    parents = nodes
  }
  return root
}

/** Counts a row into its groups, which it makes if need be, or out of them. Returns the innermost. */
export function countRow(
  root: GroupNode,
  readers: readonly LevelReader[],
  row: unknown,
  step: 1 | -1,
  change: typeof addValue,
): GroupNode {
  let node = root
  root.count += step
  root.isChanged = true
  for (const { keyOf, columns } of readers) {
    const key = keyOf(row)
    const known = node.byKey?.get(mapKey(key))
    node.hasGrown ||= !known
    node =
      known ??
      adopt(
        node,
        newNode(
          key,
          columns.map(({ needs }) => emptyTotal(needs)),
        ),
      )
    node.count += step
    node.isChanged = true
    for (let at = 0; at < columns.length; at++) columns[at].count(node.totals[at], row, change)
  }
  return node
}
