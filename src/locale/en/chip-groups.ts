export const chipGroupMessages = {
  chipTransferHint: 'Press Shift and Page Down or Page Up to move to another area.',
  chipCopyHint: 'Press Shift and Page Down or Page Up to add to another area.',
  chipTransferred: '{label} moved to {area}, position {position} of {count}',
  chipCopied: '{label} added to {area}, position {position} of {count}',
  chipNotTransferred: 'No area in that direction takes {label}',
}
