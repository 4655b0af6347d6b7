export function wholeNumber(name: string, value: number, least: number): number {
  if (Number.isInteger(value) && value >= least) return value
  throw new RangeError(`${name} must be a whole number from ${least}, not ${JSON.stringify(value)}.`)
}
