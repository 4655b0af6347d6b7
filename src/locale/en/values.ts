export const valueMessages = {
  valuesUnreadable:
    'Some values cannot be read with certainty: {values}. They are shown as typed and count as blank. The column option "parse" can settle them.',
  valueInColumn: '{value} in {column}',
  valuesDismiss: 'Dismiss',
}
