export const editingMessages = {
  gridDuplicateKey: 'Another row has this key',
  gridMissingKey: 'The key cannot be blank',
  gridNeedsSerialize: 'This value cannot be stored as it was typed. The column needs a “serialize” function.',
  gridSaveFailed: 'Saving failed. {reason}',
  gridConflict: 'Someone else has changed this row in the meantime.',
  gridRowAdded: 'Added, not saved',
  gridRowUpdated: 'Changed, not saved',
  gridRowDeleted: 'Deleted, not saved',
}
