export const columnGroupMessages = {
  headerPinColumn: 'Pin column',
  headerUnpinColumn: 'Unpin column',
  headerHideColumn: 'Hide column',
  headerPinGroup: 'Pin group',
  headerUnpinGroup: 'Unpin group',
  headerHideGroup: 'Hide group',
  headerFitWidth: 'Fit width to content',
}
