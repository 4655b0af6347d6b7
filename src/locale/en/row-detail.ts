export const rowDetailMessages = {
  detailColumn: 'Details',
  detailToggle: 'Row details',
}
