/** The failures of a source that anyone may meet. Those that only a developer can mend stay in English. */
export const requestMessages = {
  requestUnreachable: 'The server could not be reached.',
  requestFailed: 'The server answered with status {status}.',
  requestMaybeSaved: 'The changes may have been saved: reload to check.',
}
