export const chipMessages = {
  chipRemove: 'Remove',
  chipRemoveHint: 'Press Delete to remove.',
  chipMoveHint: 'Press Shift and an arrow key to move.',
  chipMoved: '{label} moved to position {position} of {count}',
  chipRemoved: '{label} removed',
}
