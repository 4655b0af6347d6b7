export const rowDragMessages = {
  rowDragColumn: 'Order',
  rowDragHandle: 'Move row',
  rowDragSorted: 'Rows cannot be moved while the grid is sorted.',
  rowDragGrabbed: 'Moving {rows}. Choose a place with the arrow keys, then press Enter, or Escape to cancel.',
  rowDragRows: { one: '{count} row', other: '{count} rows' },
  rowDragRow: 'Row {position}',
  rowDragBefore: 'Before {row}',
  rowDragAfter: 'After {row}',
  rowDragLevel: '{place}, level {level}',
  rowDragDropped: 'Dropped {rows}',
  rowDragUnchanged: 'Nothing was moved',
  rowDragNoPlace: 'The rows were not moved, because the row after that place is not loaded.',
}
