export const chipMessages = {
  chipRemove: 'Remove',
}
