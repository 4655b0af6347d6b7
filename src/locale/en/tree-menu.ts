export const treeMenuMessages = {
  treeExpandAll: 'Expand all',
  treeCollapseAll: 'Collapse all',
}
