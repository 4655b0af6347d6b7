export const treeMessages = {}
