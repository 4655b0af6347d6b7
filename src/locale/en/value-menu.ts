export const valueMenuMessages = {}
