export const exportMessages = {
  exportMenu: 'Export',
  exportXlsx: 'Export Excel',
  exportCutText:
    'Some text in {column} was cut off, since a cell of a sheet holds at most {limit} characters.',
}
