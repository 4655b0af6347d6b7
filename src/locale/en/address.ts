export const addressMessages = {}
