export const valueMenuMessages = {
  menuCopy: 'Copy',
  menuCopyWithHeaders: 'Copy with headers',
  menuExportCsv: 'Export CSV',
}
