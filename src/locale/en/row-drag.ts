export const rowDragMessages = {}
