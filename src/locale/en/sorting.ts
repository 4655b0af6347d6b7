export const sortingMessages = {
  gridSortedAscending: 'Sorted by {column}, ascending',
  gridSortedDescending: 'Sorted by {column}, descending',
  gridUnsorted: 'Not sorted',
}
