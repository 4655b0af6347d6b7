export const optionMessages = {
  optionBlank: '(None)',
  optionNoMatches: 'No matches',
  optionAdded: '{label} added',
}
