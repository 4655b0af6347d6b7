// Playwright has no public way to its WebDriver BiDi sessions. Every use of its internals is in this file.

function inside(object, pick) {
  const part = pick(object._connection?.toImpl?.(object))
  if (part) return part
  throw new Error('This version of Playwright has other internals. Update tests/firefox/bidi.ts.')
}

/** A Vitest browser command that sends a BiDi command to the test's page, such as one that holds a finger down. */
export async function bidi({ page }, method, params) {
  const session = inside(page, (inner) => inner?.delegate?._session)
  const context = session.sessionId
  const target = method.startsWith('emulation.') ? { contexts: [context] } : { context }
  await session.send(method, { ...target, ...params })
}

/** Playwright sets the colour scheme of each new context by a command that Firefox 153 lacks. No test needs it. */
function leaveOutColorScheme(browser) {
  const session = inside(browser, (inner) => inner?._browserSession)
  const send = session.send.bind(session)
  session.send = async (method, params) =>
    method === 'emulation.setMediaFeaturesOverride' ? {} : send(method, params)
}

/**
 * Firefox holds a reply back until TCP has acknowledged the last one, which takes 40 ms on an idle line, a dozen times
 * in each click. A pong needs no answer, and carries the acknowledgement at once.
 */
function acknowledgeAtOnce(browser) {
  const socket = inside(browser, (inner) => inner?._browserSession?.connection?._transport?._ws)
  socket.on('message', () => socket.pong())
}

/** Before a click, Playwright centres the element even if it is in view. In Chromium it leaves it there. */
function scrollOnlyIfNeeded(page) {
  inside(page, (inner) => inner?.delegate).scrollRectIntoViewIfNeeded = (handle) =>
    handle.evaluateInUtility(([, node]) => {
      if (!node.isConnected) return 'error:notconnected'
      node.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' })
      return 'done'
    }, null)
}

/** Playwright finds no box for an element that another window has made. Its quads have no such limit. */
function measureAdoptedElements(page) {
  const delegate = inside(page, (inner) => inner?.delegate)
  const getBoundingBox = delegate.getBoundingBox.bind(delegate)
  delegate.getBoundingBox = async (handle) => {
    const box = await getBoundingBox(handle)
    if (box) return box
    const quads = await delegate.getContentQuads(handle)
    if (!Array.isArray(quads) || !quads.length) return null
    const [{ x, y }, , corner] = quads[0]
    return { x, y, width: corner.x - x, height: corner.y - y }
  }
}

/** Makes a Firefox that Playwright has launched take input as its Chromium does. */
export function adapt(browser) {
  leaveOutColorScheme(browser)
  acknowledgeAtOnce(browser)
  browser.on('context', (context) =>
    context.on('page', scrollOnlyIfNeeded).on('page', measureAdoptedElements),
  )
  return browser
}

/** The same for the Firefox that a Vitest provider launches. */
export function adaptProvider(provider) {
  return {
    ...provider,
    providerFactory(project) {
      const instance = provider.providerFactory(project)
      const openBrowser = instance.openBrowser.bind(instance)
      let opening
      instance.openBrowser = (options) => (opening ??= openBrowser(options).then(adapt))
      return instance
    },
  }
}
