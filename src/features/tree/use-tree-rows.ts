import { computed } from 'vue'
import { isAllowed } from '../../composables/cancellable'
import { extended } from '../../composables/extended'
import { emptyRow, type RowSource, type RowHierarchy } from '../../composables/row-source'
import type { Translate } from '../../composables/use-messages'
import type { treeMessages } from '../../locale/en/tree'
import { quote } from '../../query/errors'
import type { Key } from '../../query/types'
import { withValues } from '../../sources/apply-changes'
import { cascade, mixedKeys } from './cascade'
import {
  ancestorsOf,
  withDescendants,
  type TreeInput,
  type TreeRows,
  type TreeNode,
  type WalkedRow,
} from './model'
import type { ExpansionMethods, TreeEmit } from './props'
import type { Expansion } from './use-expansion'
import { withAddedRows } from './with-added-rows'

/** What the tree's own parts get, beyond what the grid asks for. */
export interface Tree extends RowHierarchy {
  t: Translate<typeof treeMessages>
  /** `aria-level` and its kin, and `data-*` states. */
  rowAttributes(index: number): Record<string, unknown>
  /**
   * An arrow key in a row's first cell: opens, closes or goes to the parent. Returns the position that gets the
   * focus, or undefined to let the key move between cells.
   */
  onArrow(index: number, toward: 'start' | 'end', event: Event): number | undefined
  nodeAt: TreeRows['nodeAt']
  isOpen(node: Omit<WalkedRow, 'row'>): boolean
  walk: TreeRows['walk']
  toggle(node: TreeNode, event: Event): void
  methods: ExpansionMethods
}

export const treeOf = (rows: RowSource): Tree => rows.hierarchy as Tree

/** `expandAll` lists no more keys than this in a bound `expanded`. */
const mostListed = 10_000

/** Makes the rows of a grid out of a local or a remote tree. */
export function useTreeRows(
  { props, pendingRows }: TreeInput,
  source: TreeRows,
  expansion: Expansion,
  { emit, t }: { emit: TreeEmit; t: Tree['t'] },
): RowSource {
  const model = withAddedRows(source, pendingRows, expansion)
  const isOpen: Tree['isOpen'] = (node) =>
    node.hasChildren && expansion.rule.value.isOpen(node.key, node.depth, node.leadsToMatch)
  const changes = computed(() => new Map(pendingRows().map(({ key, type }) => [key, type])))
  const changeOf = (key: Key): string | undefined => changes.value.get(key)
  /** A source deletes the rows below a deleted one, including those that were loaded only afterwards. */
  const goesWithParent = (key: Key): boolean =>
    !!model.partial && ancestorsOf(model.family, key).some((above) => changeOf(above) === 'delete')

  function isExpanded(key: Key): boolean {
    const node = model.nodeOf(key)
    return node ? isOpen(node) : expansion.rule.value.isOpen(key, Infinity, false)
  }

  function setOpen(key: Key, expanded: boolean, originalEvent: Event | null = null): void {
    const node = model.nodeOf(key)
    // A row that is not there yet is remembered for when it comes.
    if (node) {
      if (!node.hasChildren || isOpen(node) === expanded) return
      const row = (model.places(key) ? undefined : model.rowByKey(key)) ?? emptyRow
      if (!isAllowed((event) => emit('rowToggle', event), { key, row, expanded, originalEvent })) return
    }
    expansion.setOpen([key], expanded)
  }

  const tree: Tree = {
    t,
    isOpen,
    nodeAt: model.nodeAt,
    walk: model.walk,
    indexOf: model.indexOf,
    ancestorsOf: (key) => ancestorsOf(model.family, key),
    open: (key) => expansion.setOpen([key], true),
    places: model.places,
    isAncestorOnly: (key) => !!model.nodeOf(key)?.ancestorOnly,
    addedKeyAt: model.addedKeyAt,
    toggle(node, event) {
      if (node.key !== undefined) setOpen(node.key, !isOpen(node), event)
    },
    rowAttributes(index) {
      const node = model.nodeAt(index)
      if (!node) return {}
      const attributes: Record<string, unknown> = {
        'aria-level': node.depth + 1,
        'aria-posinset': node.rank + 1,
        'aria-setsize': node.siblingCount,
        'aria-expanded': node.hasChildren ? isOpen(node) : undefined,
      }
      if (node.key === undefined) return attributes
      if (node.ancestorOnly) attributes['data-ancestor-only'] = ''
      if (node.ancestorOnly && !changeOf(node.key)) attributes['aria-description'] = t('treeAncestorOnly')
      if (changes.value.size && goesWithParent(node.key)) attributes['data-change'] = 'delete'
      return attributes
    },
    onArrow(index, toward, event) {
      const node = model.nodeAt(index)
      if (!node) return undefined
      if (toward === 'end' && node.failure) node.failure.retry()
      else if (node.hasChildren && isOpen(node) === (toward === 'start')) tree.toggle(node, event)
      else
        return toward === 'start' && node.parentKey !== undefined ? model.indexOf(node.parentKey) : undefined
      return index
    },
    cascade(...change) {
      if (props.cascadeSelection) cascade(model.family, ...change)
    },
    mixedKeys: (selection) => (props.cascadeSelection ? mixedKeys(model.family, selection) : new Set()),
    adopt(row, parent, isForSource) {
      const change = changeOf(parent)
      if (change === 'delete' || goesWithParent(parent))
        throw new Error(`The row with the key ${quote(parent)} is deleted.`)
      if (model.partial ? change === 'add' : !change && !model.rowByKey(parent)) {
        throw new Error(`No ${model.partial ? 'saved ' : ''}row has the key ${quote(parent)}.`)
      }
      if (model.partial && !props.foreignKey && isForSource) {
        throw new Error(
          "Adding a remote row under another needs a `foreignKey`: the field for its parent's key.",
        )
      }
      expansion.setOpen([parent, ...ancestorsOf(model.family, parent)], true)
      return props.foreignKey ? withValues(row, { [props.foreignKey]: parent }) : row
    },
    toDelete(keys) {
      // Children first, as a database with a foreign key needs them.
      const { family } = model
      const all = withDescendants(
        family,
        keys.filter((key) => !goesWithParent(key)),
      )
      const tops = [...all].filter((key) => {
        const parent = family.parentOf(key)
        return parent === undefined || !all.has(parent)
      })
      return [...new Set([...withDescendants(family, tops), ...all])].reverse()
    },
    methods: {
      isExpanded,
      expandRow: (key) => setOpen(key, true),
      collapseRow: (key) => setOpen(key, false),
      toggleRow: (key) => setOpen(key, !isExpanded(key)),
      expandTo: (key) => expansion.setOpen(ancestorsOf(model.family, key), true),
      expandAll: () => expansion.setAllOpen(true, () => model.parentKeys?.(mostListed)),
      collapseAll: () => expansion.setAllOpen(false),
    },
  }
  return extended(model, { hierarchy: tree })
}
