export const columnGroupMessages = {}
