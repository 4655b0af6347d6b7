export const printMessages = {
  printLeftOut: { one: '{count} row is not printed.', other: '{count} rows are not printed.' },
  printGap: { one: '{count} row is left out here.', other: '{count} rows are left out here.' },
  printMayBeMore: 'There may be more rows, which have not been loaded yet.',
}
