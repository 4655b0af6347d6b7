export const contextMenuMessages = {
  menuOfCell: 'Cell actions',
  menuOfColumn: 'Column actions',
  menuSortAscending: 'Sort ascending',
  menuSortDescending: 'Sort descending',
  menuClearSort: 'Clear sort',
}
