export const gridMessages = {
  gridEmpty: 'No rows to show',
  gridNoMatch: 'No rows match',
  gridLoading: 'Loading…',
  gridRetry: 'Retry',
  gridClearFilters: 'Clear filters',
  gridRowCount: { one: '{count} row', other: '{count} rows' },
  gridMatchCount: { one: '{matches} of {count} row', other: '{matches} of {count} rows' },
  gridSortRank: 'Sort priority {rank}',
  gridTrue: 'True',
  gridFalse: 'False',

  gridFilter: 'Filter',
  gridFilterColumn: 'Filter {column}',
  gridFilteredColumn: 'Filter {column} (active)',
}
