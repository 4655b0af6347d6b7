import type { Remote } from './types'

export function checkRemote(remote: Remote<object>): Remote<object> {
  if (remote.connect) return remote
  throw new TypeError('`remote` takes the value of useRemoteVirtual, useRemoteInfinite or useRemotePaging.')
}
