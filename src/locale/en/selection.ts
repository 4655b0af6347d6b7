export const selectionMessages = {
  gridSelectAll: 'Select all rows',
  gridSelectRow: 'Select row',
  gridSelectedCount: { one: '{count} selected', other: '{count} selected' },
  gridSelectedMatching: 'Rows selected by a filter',
}
