export type {
  Remote,
  RemoteInfinite,
  RemoteMode,
  RemoteOptions,
  RemotePaging,
  RemotePagingOptions,
  RemoteQuery,
} from './types'
export { useRemoteInfinite, useRemotePaging, useRemoteVirtual } from './use-remote'
