export const contextMenuMessages = {}
