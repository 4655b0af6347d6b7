export const cellMessages = {}
