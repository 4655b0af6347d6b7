/** For code that loads on demand and does not arrive. */
export const loadingMessages = {
  loadFailed: 'A part of this page could not be loaded. Try again, or reload the page.',
  loadRetry: 'Retry',
}
