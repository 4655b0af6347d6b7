export const treeMessages = {
  treeAddChild: 'Add child',
  treeAncestorOnly: 'Does not match the filter',
  treeLoading: 'Loading rows',
  treeLoadFailed: 'Rows could not be loaded: {reason}',
  treeRetry: 'Retry',
}
