export const pickerMessages = {
  optionBlank: '(None)',
  optionNoMatches: 'No matches',
  optionAdded: '{label} added',
}

export const tagConditionMessages = {
  conditionHasAny: 'Has any of',
  conditionHasAll: 'Has all of',
  conditionHasNone: 'Has none of',
}

export const filterMenuMessages = {
  menuFilterByValue: 'Filter by this value',
  menuClearColumnFilter: 'Clear this column’s filter',
}
