import { withValues } from '../../sources/apply-changes'

function isPlain(row: object): boolean {
  return (
    Object.getPrototypeOf(row) === Object.prototype &&
    Object.getOwnPropertyNames(row).every((name) => {
      const { enumerable, get, set } = Object.getOwnPropertyDescriptor(row, name) ?? {}
      return enumerable && !get && !set
    })
  )
}

/** As `withValues`. A spread is several times faster, and its copy takes no more memory than the row did. */
export function updatedRow<Row extends object>(row: Row, values: object): Row {
  const isSpreadable = Object.keys(values).every((field) => Object.hasOwn(row, field)) && isPlain(row)
  return isSpreadable ? { ...row, ...values } : withValues(row, values)
}
