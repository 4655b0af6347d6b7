export const remoteMessages = {
  listLoading: 'Loading…',
  listRetry: 'Retry',
}
