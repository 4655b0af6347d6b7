import { defineComponent, h, type VNode } from 'vue'
import { alertIcon } from '../../components/icon/paths'
import { chevronEndIcon } from '../../components/icon/tool-paths'
import { WnIcon } from '../../components/icon/WnIcon'
import { useErrorText } from '../../composables/use-error-text'
import { useGrid } from '../../grid-core/context'
import type { TreeNode } from './model'
import { treeOf, type Tree } from './use-tree-rows'

/** A quick second click is another toggle, and must not open the cell's editor. */
const stop = (event: Event): void => event.stopPropagation()

/** The row itself says whether it is open, and the arrow keys do what a click on this does. */
function toggle(tree: Tree, node: TreeNode): VNode {
  if (!node.hasChildren) return h('span', { class: 'wn-tree-spacer' })
  return h(
    'span',
    {
      class: 'wn-tree-toggle',
      'aria-hidden': 'true',
      'data-expanded': tree.isOpen(node) ? '' : undefined,
      onClick: (event: MouseEvent) => (stop(event), tree.toggle(node, event)),
      onDblclick: stop,
    },
    [node.loading ? h('span', { class: 'wn-spinner' }) : h(WnIcon, { path: chevronEndIcon })],
  )
}

function status(
  { t }: Tree,
  { loading, failure }: TreeNode,
  errorText: (error: Error) => string,
): VNode | undefined {
  if (loading) return h('span', { class: 'wn-visually-hidden' }, t('treeLoading'))
  if (!failure) return undefined
  const message = t('treeLoadFailed', { reason: errorText(failure.error) })
  function retry({ currentTarget }: MouseEvent): void {
    // The button is about to go, and the focus must not go with it.
    ;(currentTarget as HTMLElement).closest<HTMLElement>('.wn-grid-cell')?.focus({ preventScroll: true })
    failure?.retry()
  }
  return h('span', { class: 'wn-tree-failure', title: message }, [
    h('span', { class: 'wn-visually-hidden', role: 'alert' }, message),
    h('button', { type: 'button', class: 'wn-button wn-tree-retry', onClick: retry }, [
      h(WnIcon, { path: alertIcon }),
      t('treeRetry'),
    ]),
  ])
}

/** What stands before the text of a row's first cell: the indent, the toggle, and how its children's load goes. */
export const TreeLead = /* @__PURE__ */ defineComponent(
  (props: { index: number }) => {
    const { rows } = useGrid()
    const errorText = useErrorText()
    return () => {
      const tree = treeOf(rows.value)
      const node = tree.nodeAt(props.index)
      return (
        node && [
          h('span', { class: 'wn-tree-lead', style: { '--_depth': node.depth } }, [toggle(tree, node)]),
          status(tree, node, errorText),
        ]
      )
    }
  },
  { name: 'TreeLead', props: ['index'] },
)
