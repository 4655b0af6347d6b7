import type { AnyRemote } from './types'

export function checkRemote(remote: AnyRemote): AnyRemote {
  if (remote.connect) return remote
  throw new TypeError('`remote` takes the value of useRemoteVirtual, useRemoteInfinite or useRemotePaging.')
}
