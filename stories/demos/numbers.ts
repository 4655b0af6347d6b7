export const numbers = (length: number, from = 0) => Array.from({ length }, (_, at) => from + at + 1)
