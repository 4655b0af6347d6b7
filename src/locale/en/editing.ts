export const editingMessages = {
  gridSaveFailed: 'Saving failed. {reason}',
  gridRowAdded: 'Added, not saved',
  gridRowUpdated: 'Changed, not saved',
  gridRowDeleted: 'Deleted, not saved',
}
