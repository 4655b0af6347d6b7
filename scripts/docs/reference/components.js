const sameAttributes =
  '`aria-*` attributes go to the element with the role, so give it an `aria-label`. Other attributes go to the root.'

/** How each component's reference page opens. Its tables come from the types. */
export const introductions = {
  WnGrid: `A data grid for rows in an array or on a server. [The guide](../grid.md) has examples. ${sameAttributes}`,
  WnColumn:
    'A column of a grid. An object in the `columns` prop takes the same settings. [The guide](../columns.md) has examples.',
  WnColumnGroup:
    "A header over several columns. Its settings win over the grid's `columnDefaults`. [The guide](../column-groups.md) has examples.",
  WnTreeGrid: `A grid whose rows have children. [The guide](../tree-grid.md) has examples. ${sameAttributes}`,
  WnPivotGrid: 'A cross table of rows in an array or on a server. [The guide](../pivot.md) has examples.',
  WnGrouping:
    'Groups the rows of the grid that it stands in, with totals for each group. [The guide](../grouping.md) has examples.',
  WnRowDetail:
    'Shows content of yours under the rows that the user opens. [The guide](../row-detail.md) has examples.',
  WnRowDrag: 'Adds handles with which the user reorders rows. [The guide](../row-drag.md) has examples.',
  WnCellRange:
    'Lets the user select, copy, paste and fill ranges of cells. [The guide](../cell-ranges.md) has examples.',
  WnCellFlash:
    'Briefly highlights the cells whose values a feed changes. It has no props. [The guide](../live-data.md) has examples.',
  WnContextMenu: 'Gives a grid a context menu. [The guide](../context-menu.md) has examples.',
  WnAdvancedFilter:
    'An editor of nested filter rules, with or without a grid. [The guide](../advanced-filter.md) has examples.',
  WnPaginator: 'Turns the pages of a grid, or of anything else. [The guide](../paginator.md) has examples.',
  WnPageSize: 'The menu of page sizes, for the slot of a [`WnPaginator`](WnPaginator.md). It has no props.',
  WnPageNav:
    'The range of rows, the page field and the four buttons, for the slot of a [`WnPaginator`](WnPaginator.md). It has no props.',
  WnVirtualFor: 'A list that draws only the items in view. [The guide](../virtual-list.md) has examples.',
  WnChip:
    'A small label that can be selected, removed and dragged. [The guide](../chips.md) has examples. `aria-*`, `role` and `tabindex` go to its focusable part, and other attributes to the root.',
  WnChipsArea:
    'Holds chips, and keeps their order and their selection. [The guide](../chips.md) has examples.',
}

/** The order of the `@category` topics. Any other follows these. */
export const topicOrder = [
  'Tree',
  'Pivot',
  'Data',
  'Behaviour',
  'Columns',
  'Layout',
  'Appearance',
  'Sorting',
  'Filtering',
  'Paging',
  'Selection',
  'Editing',
]
