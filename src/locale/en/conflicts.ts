export const conflictMessages = {
  conflictColumn: 'Column',
  conflictMine: 'Mine',
  conflictTheirs: 'Theirs',
  conflictChanged: 'Someone else has changed the row “{row}” in the meantime.',
  conflictDeleted: 'Someone else has deleted the row “{row}” in the meantime.',
  conflictRowDeleted: 'Deleted',
  conflictKeepMine: 'Keep mine',
  conflictKeepTheirs: 'Keep theirs',
  conflictKeepChosen: 'Keep the chosen values',
}
