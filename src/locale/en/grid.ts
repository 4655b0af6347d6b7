export const gridMessages = {
  gridEmpty: 'No rows to show',
  gridNoMatch: 'No rows match',
  gridLoading: 'Loading…',
  gridRetry: 'Retry',
  gridClearFilters: 'Clear filters',
  gridRowCount: { one: '{count} row', other: '{count} rows' },
  gridMatchCount: { one: '{matches} of {count} row', other: '{matches} of {count} rows' },
  gridSortedAscending: 'Sorted by {column}, ascending',
  gridSortedDescending: 'Sorted by {column}, descending',
  gridUnsorted: 'Not sorted',
  gridSortRank: 'Sort priority {rank}',
  gridTrue: 'True',
  gridFalse: 'False',

  gridFilter: 'Filter',
  gridFilterColumn: 'Filter {column}',
  gridFilteredColumn: 'Filter {column} (active)',
}
