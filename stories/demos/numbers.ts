import { arraySource } from 'vue-winnow/sources'

export const numbers = (length: number, from = 0) => Array.from({ length }, (_, at) => from + at + 1)

export interface NumberRow {
  number: number
  hexadecimal: string
  root: number
}

export const numberRows = (length: number): NumberRow[] =>
  numbers(length).map((number) => ({
    number,
    hexadecimal: `0x${number.toString(16)}`,
    root: Math.sqrt(number),
  }))

export const numberSource = (length: number) => arraySource(numberRows(length), { primaryKey: 'number' })
