export const remoteMessages = {}
