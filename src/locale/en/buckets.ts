export const bucketMessages = {
  bucketEachValue: 'Each value',
  bucketYear: 'Year',
  bucketQuarter: 'Quarter',
  bucketMonth: 'Month',
  bucketDay: 'Day',
  bucketRanges: 'Ranges of {size}',
  bucketRange: '{low} to under {high}',
  bucketQuarterOf: 'Q{quarter} {year}',
}
