// Playwright has no public way to its WebDriver BiDi sessions. Every use of its internals is in this file.

function sessionOf(object, pick) {
  const session = pick(object._connection?.toImpl?.(object))
  if (session) return session
  throw new Error('This version of Playwright keeps its BiDi session elsewhere. Update tests/firefox/bidi.ts.')
}

/** A Vitest browser command that sends a BiDi command to the test's page, such as one that holds a finger down. */
export async function bidi({ page }, method, params) {
  const session = sessionOf(page, (inner) => inner?.delegate?._session)
  const context = session.sessionId
  const target = method.startsWith('emulation.') ? { contexts: [context] } : { context }
  await session.send(method, { ...target, ...params })
}

/** Playwright sets the colour scheme of each new context by a command that Firefox 153 lacks. No test needs it. */
export function withoutColorScheme(provider) {
  return {
    ...provider,
    providerFactory(project) {
      const instance = provider.providerFactory(project)
      const openBrowser = instance.openBrowser.bind(instance)
      let opening
      instance.openBrowser = (options) => (opening ??= openBrowser(options).then(leaveOutColorScheme))
      return instance
    },
  }
}

function leaveOutColorScheme(browser) {
  const session = sessionOf(browser, (inner) => inner?._browserSession)
  const send = session.send.bind(session)
  session.send = async (method, params) =>
    method === 'emulation.setMediaFeaturesOverride' ? {} : send(method, params)
  return browser
}
