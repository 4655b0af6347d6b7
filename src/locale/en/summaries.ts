export const summaryMessages = {
  summaryUnavailable: 'Unavailable',
}
