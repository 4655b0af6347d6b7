export const paginatorMessages = {
  paginatorLabel: 'Pages',
  paginatorPerPage: 'Rows per page',
  paginatorRange: '{first}–{last} of {count}',
  paginatorOpenRange: '{first}–{last}',
  paginatorNoRows: '0 of 0',
  paginatorPage: 'Page',
  paginatorPageCount: 'of {count}',
  paginatorFirst: 'First page',
  paginatorPrevious: 'Previous page',
  paginatorNext: 'Next page',
  paginatorLast: 'Last page',
}
