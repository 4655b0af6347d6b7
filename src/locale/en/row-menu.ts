/** The items that editing, pinned rows and row details put in the context menu. */
export const rowMenuMessages = {
  rowMenuEditCell: 'Edit cell',
  rowMenuDeleteRow: 'Delete row',
  rowMenuDeleteSelected: 'Delete selected rows',
  rowMenuPinTop: 'Pin to top',
  rowMenuPinBottom: 'Pin to bottom',
  rowMenuUnpin: 'Unpin row',
  rowMenuShowDetail: 'Show details',
  rowMenuHideDetail: 'Hide details',
}
