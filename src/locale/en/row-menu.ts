export const rowMenuMessages = {}
